import "katex/dist/katex.min.css";
import { PaperView } from "./views/paper.js";
import { RecoupleView } from "./views/recouple.js";
import { SimplifyView } from "./views/simplify.js";
import { SymbolView } from "./views/symbol.js";
import { TableView } from "./views/table.js";
import { VerifyView } from "./views/verify.js";

const views = [
  new SymbolView(),
  new SimplifyView(),
  new TableView(),
  new VerifyView(),
  new PaperView(),
  new RecoupleView(),
];

/** The address is `#view?field=text&...`. */
function openAddress(): void {
  const [, name, query] = /^#(\w+)(?:\?(.*))?$/s.exec(location.hash) ?? [];
  const named = views.find((view) => view.name === name);
  for (const view of views) view.close();
  if (named) named.open(query);
  else views[0].open(undefined);
}

addEventListener("hashchange", openAddress);
openAddress();
