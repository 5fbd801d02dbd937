/**
 * Whether a take is a message: words that the speaker recorded to have them back just as they were said. It is named as
 * `message-0012` is, or lies in a folder `messages`.
 */
export const isMessage = ({ id }: { readonly id: string }): boolean =>
  /(?:^|\/)(?:message[-_ ]?\d|messages\/)/i.test(id);
