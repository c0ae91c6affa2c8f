/** Writes lines for `--verbose`. The text is built only if it is wanted. */
export type Explain = (text: () => string) => void;
