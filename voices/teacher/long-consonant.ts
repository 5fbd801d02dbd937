/** The teacher learnt long sounds from Italian, where a stop has a length mark and the others are written twice. */
export function longConsonant(token: string): string {
  return /[pbtdkɡcɟʦʣʧʤ]/.test(token) ? `${token}ː` : token + token;
}
