declare module "virtual:built-in-voices" {
  const voices: readonly { readonly name: string; readonly language: string; readonly source: URL }[];
  export default voices;
}

declare module "virtual:vowels" {
  const vowels: Readonly<Record<string, readonly string[]>>;
  export default vowels;
}
