import type { Expression } from "../../symbolic/expression/expression.js";
import { layOutNumber } from "./fraction-and-root.js";
import { apply, fraction, linear, type Node, product, sum } from "./display-tree.js";

const isConstant = (value: Expression, wanted: number): boolean =>
  value.type === "linear" && value.form.isConstant && value.form.value === wanted;

/** An expression as the user gave it, with nothing worked out. */
export function expressionNode(value: Expression): Node {
  switch (value.type) {
    case "number":
      return sum([layOutNumber(value.value, false)]);
    case "linear":
      return linear(value.form);
    case "symbol":
      return {
        type: "symbol",
        name: value.definition.name,
        braKet: value.definition.braKet,
        args: value.args.map(linear),
      };
    case "sum":
      return sum(
        value.operands
          .map(expressionNode)
          .flatMap((node) => (node.type === "sum" ? node.terms : [{ isNegative: false, node }])),
      );
    case "product": {
      const factors = value.operands.filter((operand) => !isConstant(operand, -1));
      const over = factors.flatMap((factor) =>
        factor.type === "power" && isConstant(factor.operands[1], -1) ? [] : [factor],
      );
      const under = factors.flatMap((factor) =>
        factor.type === "power" && !over.includes(factor) ? [factor.operands[0]] : [],
      );
      const node = fraction(product(over.map(expressionNode)), product(under.map(expressionNode)));
      return sum([{ isNegative: (value.operands.length - factors.length) % 2 === 1, node }]);
    }
    case "power": {
      const [base, exponent] = value.operands.map(expressionNode);
      if (isConstant(value.operands[0], -1)) return { type: "phase", exponent };
      return isConstant(value.operands[1], 1 / 2) ? apply("sqrt", base) : { type: "power", base, exponent };
    }
    case "summation": {
      const [body, from, to] = value.operands.map(expressionNode);
      return { type: "summation", index: value.index, from, to, body, isComplete: value.isComplete };
    }
    default:
      return apply(value.type, ...value.operands.map(expressionNode));
  }
}
