/** The prose that `sara`'s script is chosen from: the edited texts of UA-GEC (CC BY 4.0), which come in a PyPI package. */
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE = "ua-gec==2.1.3";

function installData(cache: string): string {
  const folder = join(cache, "packages", PACKAGE.replace("==", "@"));
  const data = join(folder, "ua_gec", "data");
  const pip = ["-m", "pip", "install", "--quiet", "--no-deps", "--only-binary=:all:", "--target", folder, PACKAGE];
  if (!existsSync(data)) execFileSync("python3", pip, { stdio: "inherit" });
  return data;
}

/** A line of dialogue without its dash and quotation marks, or undefined if it is no whole sentence. */
export function plainSentence(line: string): string | undefined {
  const sentence = line.replace(/^[\s—–-]+|[«»"“”„]|\s+$/g, "").replace(/[’ʼ]/g, "'");
  return /^\p{Lu}.*[\p{L}\d)][.?!]$/u.test(sentence) ? sentence : undefined;
}

/** The sentences of the training part, each once, less the texts that their authors marked as sensitive. */
export function sourceSentences(cache: string): string[] {
  const data = installData(cache);
  const rows = readFileSync(join(data, "metadata.csv"), "utf8").trim().split(/\r?\n/);
  const lines = rows.flatMap((row) => {
    const [, id, annotator] = /^(\d+),.*,(\d)[\d ]*,train,0$/.exec(row) ?? [];
    if (!id) return [];
    return readFileSync(join(data, "gec-fluency/train/target-sentences", `${id}.a${annotator}.txt`), "utf8").split(
      "\n",
    );
  });
  return [...new Set(lines.flatMap((line) => plainSentence(line) ?? []))];
}
