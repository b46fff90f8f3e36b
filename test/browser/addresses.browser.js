// Users keep links to the page, so each address of release 1.0.0 must go on opening the same result.
import { describe, expect, test } from "vitest";
import {
  FORMAT_MARKS,
  FOUR_MOMENTA,
  LAI,
  MARKUP_MARKS,
  SCALAR,
  TABLE_MARKS,
  TWO_SPINS,
  near,
  objectsOf,
  valueAt,
} from "../released/meaning.js";
import { usePage } from "./page.js";

const open = usePage();
const preview = (ui) => ui.at(".preview").textContent();
const saved = async (ui, button) => objectsOf((await ui.download(button)).text);

/** Follows a link in a page that is open already, which is quicker than opening another. */
async function follow(ui, fragment) {
  await ui.page.evaluate(
    (hash) =>
      new Promise((resolve) => {
        addEventListener("hashchange", () => resolve(), { once: true });
        location.hash = hash;
      }),
    fragment,
  );
  await ui.idle();
}

test("a view's name alone opens it on an example", async () => {
  const ui = await open();
  for (const view of ["table", "verify", "recouple", "symbol"]) {
    await follow(ui, `#${view}`);
    expect([await ui.page.locator(`form[data-view=${view}]`).isVisible(), await ui.at(".problem").count()]).toEqual([
      true,
      0,
    ]);
  }
});

describe("#symbol", () => {
  test.each(["w3f(j+1,j,2,m,-m-1,1)", "w3f(j%2B1,%20j,%202,m,-m-1,1)"])("call=%s, with values", async (call) => {
    const ui = await open(`#symbol?call=${call}&at.j=12&at.m=3&format=json`);
    // Edmonds' table 2.
    expect(await saved(ui, "Save value")).toMatchObject([{ value: near(Math.sqrt(910) / 273) }]);
  });

  test("doubled and digits", async () => {
    const ui = await open();
    for (const digits of [6, 30, 100, 300]) {
      await follow(ui, `#symbol?call=${LAI.doubled}&doubled=1&digits=${digits}&format=json`);
      const decimal = expect.stringMatching(new RegExp(`^0\\.036935\\d{${digits - 5}}$`));
      expect(JSON.parse(await preview(ui))).toMatchObject({ value: LAI.value, decimal });
    }
  });

  test("style", async () => {
    const ui = await open(`#symbol?call=${LAI.call}&style=primes&format=text`);
    expect(await preview(ui)).toMatch(/37.*√.*11.*13.*17/);
    for (const style of ["radicals", "factorials"]) {
      await follow(ui, `#symbol?call=w3f(j+9,j,9,m,-m-1,1)&style=${style}&format=text`);
      expect((await preview(ui)).includes("!"), style).toBe(style === "factorials");
    }
  });

  test("format", async () => {
    const ui = await open();
    for (const [format, mark] of Object.entries({ ...FORMAT_MARKS, ...MARKUP_MARKS })) {
      await follow(ui, `#symbol?call=${SCALAR.call}&format=${format}`);
      expect(await preview(ui), format).toMatch(mark);
    }
  });

  test("against, from and to", async () => {
    const ui = await open(`#symbol?call=${SCALAR.call}&at.m=0&against=j&from=4&to=6`);
    await expect
      .poll(() => ui.at(".chart .point title").allTextContents())
      .toEqual([/^j = 4: 0\.333/, /^j = 5: [-−]0\.301/, /^j = 6: 0\.277/].map((text) => expect.stringMatching(text)));
  });
});

describe("#table", () => {
  test.each([
    ["kind=3j&momenta=1/2", ["k", "μ"]],
    ["kind=3j&momenta=1/2&layout=varshalovich", ["c", "β"]],
    ["kind=cg&momenta=1/2", ["c", "β"]],
    ["kind=6j&momenta=1/2", ["e", "f"]],
    ["kind=6j&momenta=1/2&layout=edmonds", ["p", "q"]],
    ["kind=9j&momenta=1/2,1/2,0", ["λ", "μ", "ν"]],
  ])("%s", async (query, labels) => {
    const [row] = await saved(await open(`#table?${query}&format=json`), "Download");
    expect(Object.keys(row.labels).sort()).toEqual(labels);
    expect(row.call).toMatch(/^(w[369]f|cg)\(.*1\/2/);
  });

  test("a template's call and over, in each format", async () => {
    const ui = await open();
    const address = `#table?kind=template&call=${TWO_SPINS.call}&over=${TWO_SPINS.over}`;
    for (const [format, mark] of Object.entries({ ...TABLE_MARKS, html: /^<!doctype html>/i })) {
      await follow(ui, `${address}&format=${format}`);
      const { text } = await ui.download("Download");
      expect(text, format).toMatch(mark);
      if (format === "json") expect(objectsOf(text).map(({ value }) => value)).toEqual(TWO_SPINS.values.map(near));
    }
  });

  test("style", async () => {
    const ui = await open("#table?kind=template&call=w6f(a,7,3,13/2,13/2,9/2)&over=a=6&style=primes");
    expect((await ui.latex("tbody")).join()).toMatch(/37.*11.*13.*17/);
  });
});

test("#verify has call, doubled, formula and where", async () => {
  const address = "#verify?call=w6f(2a,2b,2c,0,2c,2b)&formula=(-1)%5Es/sqrt((2b+1)(2c+1))&where=s=a+b+c";
  const ui = await open(`${address}&doubled=1`);
  expect(await ui.at(".verdict").textContent()).toMatch(/^proved/i);
  await follow(ui, address);
  expect(await ui.at(".verdict").textContent()).toMatch(/^different/i);
});

describe("#recouple", () => {
  const address = `#recouple?call=${encodeURIComponent(FOUR_MOMENTA)}&format=json`;

  test("nineJ and effort", async () => {
    const ui = await open(address);
    expect(await preview(ui)).toContain("w6f(");
    for (const effort of ["1", "4", "5"]) {
      await follow(ui, `${address}&nineJ=1&effort=${effort}`);
      expect(await ui.field("effort").inputValue()).toBe(effort);
      expect(await preview(ui)).toContain("w9f(");
    }
  });

  test("values, style and digits", async () => {
    const values = [1, 1, 1, 1, 1, 1, 0, 1, 1].map((j, i) => `at.j${i + 1}=${j}`).join("&");
    const ui = await open(`${address}&${values}&style=primes&digits=6`);
    const [object] = await saved(ui, "Save value");
    // Edmonds (6.4.2) and (6.4.14): 9 · 1/18.
    expect([object.value, object.decimal, valueAt(object)]).toEqual([0.5, "0.500000", 0.5]);
    expect(await ui.field("style").inputValue()).toBe("primes");
  });
});
