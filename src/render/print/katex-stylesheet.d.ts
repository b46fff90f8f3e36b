/** Written by the build: KaTeX's style sheet with its fonts embedded. */
declare module "#katex-stylesheet" {
  const stylesheet: string;
  export default stylesheet;
}
