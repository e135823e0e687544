/** TypeScript gives the groups no type, and the compiler needs one to know what is done with them. */
interface String {
  replace(pattern: RegExp | string, make: (match: string, ...groups: string[]) => string): string;
  replaceAll(
    pattern: RegExp | string,
    make: (match: string, ...groups: string[]) => string,
  ): string;
}
