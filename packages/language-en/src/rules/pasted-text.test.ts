import { readText, Segmenter } from "@syntagm/linguistic";
import { describe, expect, it } from "vitest";
import { language } from "../fixtures/load.ts";

const join = (sentences) => sentences.map((words) => words.map((word) => word.text).join(" ")).join(" | ");
const say = (text) => join(Array.from(readText(text, language), ({ words }) => words));

/** The same reading, of text that arrives a character at a time. */
function sayStreamed(text) {
  const segmenter = new Segmenter(language, () => {});
  const segments = [...text].flatMap((character) => [...segmenter.push(character)]);
  return join([...segments, ...segmenter.end()].map(({ tokens }) => tokens));
}

const CASES = {
  arithmetic: {
    "Divide 8x by 4.": "divide eight x by four",
    "Subtract 3x from both sides.": "subtract three x from both sides",
    "Sales grew 3x in a year.": "sales grew three times in a year",
    "Simplify p - q first.": "simplify p minus q first",
    "The slope is g'(t).": "the slope is g prime of t",
    "So y = f(a) / f(b).": "so y equals f of a divided by f of b",
    "Then n = 3(2) - 1.": "then n equals three times two minus one",
    "What is 15 - 6?": "what is fifteen minus six",
    "So 90% - 25% = 65%.": "so ninety percent minus twenty five percent equals sixty five percent",
    "That leaves $70 - $20 = $50.": "that leaves seventy dollars minus twenty dollars equals fifty dollars",
    "Profit = revenue - cost": "profit equals revenue minus cost",
    "Then 5! = 120. Easy.": "then five factorial equals one hundred twenty | easy",
    "x² + y² = r², in O(n log n)": "x squared plus y squared equals r squared in o of n log n",
    "So 80 km / 40 km = 2, and n % 2 is 0.":
      "so eighty kilometers divided by forty kilometers equals two and n mod two is zero",
    "Take 12 - 5 to get 7.": "take twelve minus five to get seven",
    "We won 3 - 1 on pages 10 - 20.": "we won three to one on pages ten to twenty",
    "See section 14(3). What is 14(3)?": "see section fourteen three | what is fourteen times three",
    "d = √[(a - 2)² + 4] = sqrt(b)":
      "d equals the square root of a minus two squared plus four equals the square root of b",
    "So 50 years x 10 songs, and the opposite is -z.": "so fifty years times ten songs and the opposite is minus z",
    "- Around 0.6 - 0.8\n* **Double**": "around zero point six to zero point eight | double",
    "If a < b, stop.": "if a less than b stop",
  },
  TeX: {
    "The angle is \\(45^\\circ\\).": "the angle is forty five degrees",
    "Take \\(\\sum_{k=1}^{m} k\\).": "take the sum from k equals one to m of k",
    "Turn it by \\(30^\\circ\\) twice.": "turn it by thirty degrees twice",
    "The sum of the roots is $9$.": "the sum of the roots is nine",
    "A cube has $6$ faces and $8$ corners.": "a cube has six faces and eight corners",
    "The mean is $0.5$ here.": "the mean is zero point five here",
    "So $x = \\frac{-b \\pm \\sqrt{b^2 - 4ac}}{2a}$. Done.":
      "so x equals minus b plus or minus the square root of b squared minus four a c over two a | done",
    "$$\\int_0^1 x^2 \\, dx = \\frac{1}{3}$$": "the integral from zero to one of x squared d x equals one third",
    "$\\lim_{x \\to 0} \\frac{\\sin x}{x}$": "the limit as x approaches zero of sine x over x",
    "$P(A|B)$, $|x|$ and $\\binom{5}{2}$": "p of a given b the absolute value of x and five choose two",
    "$n! \\cdot 2$ is the $n$th term": "n factorial times two is the nth term",
    "$v = 20 \\text{ m/s}$ costs $\\$1{,}200$":
      "v equals twenty meters per second costs one thousand two hundred dollars",
    "Solve:\n\\[\n2x = 6.\n\\]\nThen check.": "solve two x equals six | then check",
    "$$\nx = 1 \\\\\n- y = 2\n$$\n\nGood.": "x equals one minus y equals two | good",
    "Bare \\frac{1}{2} too": "bare one half too",
    "Pay $5 for one, $8 for two or $10-$12.": "pay five dollars for one eight dollars for two or ten to twelve dollars",
  },
  "HTML and Markdown": {
    "This is <strong>really</strong> hot.": "this is really hot",
    "Press <kbd>Enter</kbd> to start.": "press enter to start",
    "<b>Careful</b> with the lid.": "careful with the lid",
    'See the <a href="guide.html">guide</a> first.': "see the guide first",
    '<p>One <img alt="No. Not this" src="a.png"></p><!-- Nor. This --><p>Two</p>': "one | two",
    "Hi.\n\n<script>\nlet a = 1.\n\nStop()\n</script>\nBye": "hi | bye",
    "<button>Don&#39;t go</button>": "don't go",
    "It gives `number`<br />in `glob`'s [case][the docs].": "it gives number in glob's case",
    "<script>go(). Stop()</script>Hello": "hello",
    'Add <break time="9s"/> or <think>this</think>.': "add break time equals nine seconds or think this think",
    "Pass <table> to Box<i>, List<String> or <source>.": "pass table to box i list string or source",
    "Use the <div> tag, `<span>` or <file>.": "use the div tag span or file",
    "[![Build](https://x.io/a.svg)](https://x.io) [the docs][docs]\n\n[docs]: https://example.org/x": "build the docs",
  },
  code: {
    "import * as x, SELECT * FROM y": "import star as x select star from y",
    "import numpy as np; np.zeros": "import numpy as np np dot zeros",
    "then(res => res.ok) with `-DBUILD`": "then res arrow res dot ok with dash d build",
    "-z, --zero": "dash z dash dash zero",
  },
  directions: {
    "Head N on Pine St.": "head north on pine street",
    "Turn right onto NE 12th St.": "turn right onto northeast twelfth street",
    "Wind is NW at 9 mph.": "wind is northwest at nine miles per hour",
    "Follow Route 9W for a mile.": "follow route nine w for a mile",
    "Take I-95 S for 2 miles.": "take i ninety five south for two miles",
    "Merge onto US-101 N. Take exit 4.": "merge onto u s one oh one north | take exit four",
    "Turn onto SW Broadway.": "turn onto southwest broadway",
    "Ask George W. Bush.": "ask george w bush",
  },
  states: {
    "We ran two suites, Alpha, MT-Large and others.": "we ran two suites alpha m t large and others",
    "It supports Windows, NT and Linux, VT terminals.": "it supports windows n t and linux v t terminals",
    "We ordered an Xray, CT scan and bloods.": "we ordered an xray c t scan and bloods",
    "On Monday, CT scans are free.": "on monday c t scans are free",
    "For Linux, CA certificates are needed.": "for linux c a certificates are needed",
    "She lives in Hartford, CT with us.": "she lives in hartford connecticut with us",
  },
  measures: {
    "The rug is 2 m x 3 m.": "the rug is two meters by three meters",
    "The card is 5cm x 9cm.": "the card is five centimeters by nine centimeters",
    "The charger draws 2.5 A at most.": "the charger draws two point five amps at most",
    "The pressure is 30.1 inHg.": "the pressure is thirty point one inches of mercury",
    "It is 10 in x 12 in and runs on 230 V.": "it is ten inches by twelve inches and runs on two hundred thirty volts",
    "Uptime is 2d 5h.": "uptime is two days five hours",
    "Stir in 2 c. flour.": "stir in two cups flour",
    "Released in 2021/06.": "released in june twenty twenty one",
    "The report for 2024-02 is ready.": "the report for february twenty twenty four is ready",
    "Day-to-day, at 1:59 p.m.est": "day to day at one fifty nine p m est",
    "The 2010-11 season": "the twenty ten to eleven season",
  },
  "keys and signs": {
    "Press Ctrl+S to save.": "press control plus s to save",
    "Press PgDn twice.": "press page down twice",
    "Press ⌘C to copy.": "press command c to copy",
    "➀ Lift the cover.": "one lift the cover",
    "Choose option ➋ or ➍.": "choose option two or four",
  },
  "code and interfaces": {
    'Set it to `-1` or "-2".': "set it to minus one or minus two",
    "It gives a 404 error, or 403 Forbidden.": "it gives a four oh four error or four oh three forbidden",
    "Try again in 30s. 3 items are left.": "try again in thirty seconds | three items are left",
    "The timeout in ms is long.": "the timeout in milliseconds is long",
    "Llama-3.1-8B is small.": "llama three point one eight b is small",
    "It costs $2/1M tokens.": "it costs two dollars per one million tokens",
    "Set CFLAGS first.": "set cflags first",
    "Run `nvm ls` first.": "run nvm ls first",
  },
  "a lone letter": {
    "We met at gate 4C. Boarding was late.": "we met at gate four c | boarding was late",
    "It is written in C. Rust came later.": "it is written in c | rust came later",
    "The phone has 5G. Battery life is short.": "the phone has five g | battery life is short",
    "It is in J. Smith's book, by K. Lee.": "it is in j smith's book by k lee",
  },
};

describe.each(Object.entries(CASES))("%s", (_, cases) => {
  it.each(Object.entries(cases))("reads %j, whole and in a stream", (written, spoken) => {
    expect(say(written)).toBe(spoken);
    expect(sayStreamed(written)).toBe(spoken);
  });
});

it("points each word of a formula at its own sign", () => {
  const text = "So $x^2 \\le 10$.";
  const [{ words }] = readText(text, language);
  expect(words.map(({ start, end }) => text.slice(start, end)).join(" ")).toBe(`So x ^2 ${"\\le ".repeat(5)}10`);
});
