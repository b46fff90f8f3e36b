import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { usePage } from "./page.js";
import { CLI } from "./server.js";

const open = usePage();
const faulty = (ui) => ui.at("[aria-invalid]").getAttribute("name");

describe("tables", () => {
  test("a book's table has all its blocks and rows", async () => {
    const ui = await open("#table");
    await ui.enter({ kind: "6j", momenta: "3/2" });
    expect([await ui.at("table").count(), await ui.at("tbody tr").count()]).toEqual([4, 16]);
    expect(await ui.latex(".clause")).toContain("s = a+b+c");
  });

  test("each format is downloaded as the command line writes it", async () => {
    const ui = await open("#table?kind=cg&momenta=1/2");
    for (const [format, ending] of Object.entries({
      html: "html",
      markdown: "md",
      csv: "csv",
      json: "jsonl",
      text: "txt",
    })) {
      await ui.field("format").selectOption(format);
      const text = execFileSync(process.execPath, [CLI, "table", "cg", "1/2", "--format", format], {
        encoding: "utf8",
      });
      expect(await ui.download("Download")).toEqual({
        name: `wigner-cg-1_2.${ending}`,
        text: (format === "csv" ? "\ufeff" : "") + text,
      });
    }
    await ui.field("format").selectOption("latex");
    expect((await ui.download("Download")).text).toMatch(/^\\documentclass.*\\end\{document\}\s*$/s);
  });

  test("a long table waits to be asked for more", async () => {
    const ui = await open("#table?kind=template&call=w3f(a,b,c,0,0,0)&over=a=0..200,b=0..200,c");
    const rows = await ui.at("tbody tr").count();
    await ui.button("Show more rows").click();
    await expect.poll(() => ui.at("tbody tr").count()).toBeGreaterThan(rows);
  });

  test.each([
    ["momenta", "kind=9j&momenta=1 1 3"],
    ["layout", "kind=9j&momenta=1 1 1&layout=edmonds"],
    ["call", "kind=template&call=w3f(j)&over=j"],
    ["over", "kind=template&call=w3f(j,j,0,0,0,0)&over=j"],
  ])("a mistake in %s is shown there", async (field, query) => {
    expect(await faulty(await open(`#table?${query}`))).toBe(field);
  });
});

describe("verify", () => {
  test("it proves a right formula, and finds where a wrong one fails", async () => {
    const ui = await open("#verify");
    await ui.enter({ call: "w3f(j,j,0,m,-m,0)", formula: "(-1)^(j-m)/sqrt(d)", where: "d=2j+1" });
    expect(await ui.at(".verdict").textContent()).toBe("Proved equal");
    await ui.enter({ formula: "(-1)^(j+m)/sqrt(d)" });
    expect(await ui.at(".verdict").textContent()).toMatch(/^Different at j = 1\/2, m = -?1\/2$/);
    expect(await ui.at(".judgement pre").textContent()).toContain("off by");
  });

  test.each([
    ["formula", { formula: "1/(2j+" }],
    ["where", { where: "s" }],
    ["where", { formula: "s", where: "s=a+" }],
  ])("a mistake in %s is shown there", async (field, fields) => {
    const ui = await open("#verify");
    await ui.enter(fields);
    expect(await faulty(ui)).toBe(field);
  });
});

describe("paper", () => {
  const ZERO = String.raw`\begin{Bmatrix} a&b&c \\ 0&c&b \end{Bmatrix} = \frac{(-1)^{a+b-c}}{\hat b \hat c}`;

  test("it points at a misprint, keeps the text out of the address, and saves a report", async () => {
    const ui = await open("#paper");
    await ui.enter({ document: `${ZERO} \\label{<b>x</b>}` });
    expect(await ui.at(".summary h2").innerText()).toBe("0 proved, 0 sampled, 1 different, 0 skipped");
    expect(await ui.at(".equalities").innerText()).toMatch(
      /line 1 \(<b>x<\/b>\): different[^]*Write \(-1\)\^\(a\+b\+c\)/,
    );
    expect(ui.page.url()).not.toContain("Bmatrix");
    expect((await ui.download("Save the report")).text).toContain("1 different");
  });

  test("it opens a file with the files that it includes", async () => {
    const ui = await open("#paper");
    const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
    const main = String.raw`\begin{document}\input{parts/one}\end{document}`;
    await ui.at("[type=file]").setInputFiles([file("one.tex", `$${ZERO}$`), file("main.tex", main)]);
    await ui.at(".equalities").getByText("parts/one.tex, line 1: different").waitFor();
  });

  test("the reading of LaTeX can be chosen for a call", async () => {
    const ui = await open("#verify");
    await ui.enter({ call: String.raw`\hat j \begin{pmatrix} j&j&0 \\ j&-j&0 \end{pmatrix}`, formula: "1", where: "" });
    expect(await ui.at(".verdict").innerText()).toBe("Proved equal");
    await ui.enter({ reading: "hat=dimension" });
    expect(await ui.at(".verdict").innerText()).toMatch(/^Different/);
  });
});

describe("simplify", () => {
  test("it gives Racah's sum rule, with its graph, its steps and its value", async () => {
    const ui = await open("#simplify");
    await ui.enter({ call: "sum((-1)^(p+q+x)*(2x+1)*w6f(a,b,x,c,d,p)*w6f(a,b,x,d,c,q), x)" });
    expect((await ui.latex(".formula"))[1].match(/begin\{Bmatrix/g)).toHaveLength(1);
    expect(await ui.at(".graph circle").count()).toBe(8);
    expect(await ui.at(".graph path").count()).toBe(12);
    expect(await ui.at(".graph path.summed").count()).toBe(2);
    expect(await ui.at(".steps ol").innerText()).toContain("Completeness");
    expect((await ui.download("Save the graph for Graphviz")).text).toMatch(/^digraph/);
    await ui.enter(Object.fromEntries([..."abcdpq"].map((name) => [`at.${name}`, "1"])));
    expect((await ui.latex(".value"))[1]).toContain("\\frac{1}{6}");
  });

  test("a sum that nothing bounds is explained", async () => {
    const ui = await open("#simplify");
    await ui.enter({ call: "sum(w3f(j,j,0,m,-m,0), j)" });
    expect(await ui.at(".problem").first().innerText()).toMatch(/bound/);
  });
});

describe("recouple", () => {
  test("it draws both trees, and gives the formula and its value", async () => {
    const ui = await open("#recouple");
    await ui.enter({ call: "<((a,b)e,c)J|(a,(b,c)f)J>" });
    expect(await ui.latex(".trees")).toEqual([..."abecJ", ..."abcfJ"]);
    expect(await ui.at(".tree path").count()).toBe(8);
    expect(await ui.at(".counts").textContent()).toBe("sums: 0, 6j symbols: 1");
    expect((await ui.latex(".formula"))[0]).toContain("Bmatrix");
    // Three spins 1/2: the singlets of the first pair and of the last overlap by -1/2.
    await ui.enter({ "at.a": "1/2", "at.b": "1/2", "at.c": "1/2", "at.e": "0", "at.f": "0", "at.J": "1/2" });
    expect(await ui.latex(".value")).toEqual(["-\\frac{1}{2}", "\\approx -0.5"]);
  });

  test("it lists the steps, and saves the graph", async () => {
    const ui = await open("#recouple");
    await ui.at("summary").click();
    expect(await ui.at(".steps li").first().innerText()).toContain("Interchange");
    expect((await ui.download("Save the Yutsis graph for Graphviz")).text).toMatch(/graph.*\{/);
  });

  test("a mistake is marked in the bra-ket", async () => {
    const ui = await open("#recouple");
    await ui.enter({ call: "<((1,2),3)|(1,(2,4))>" });
    expect(await ui.at(".problem mark").textContent()).toMatch(/^[34]$/);
  });
});
