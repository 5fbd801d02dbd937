declare module "virtual:built-in-voices" {
  const voices: readonly { readonly name: string; readonly language: string; readonly source: URL }[];
  export default voices;
}
