/** The breaks that no upgrade step in the changelog answers for. A step names each as `<!-- breaks: WORDS -->`. */
export function unlisted(breaks: readonly string[], changelog: string): string[] {
  const sections = changelog.split(/^#+ /m).filter((section) => section.startsWith("Upgrading\n"));
  const steps = sections
    .flatMap((section) => section.split(/^- /m).slice(1))
    .filter((step) => !step.startsWith("<!--"));
  return breaks.filter((fault) => !steps.some((step) => step.includes(`<!-- breaks: ${fault} -->`)));
}
