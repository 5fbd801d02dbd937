// Model-written pronunciations of words that no source here has, or has rightly, and that would be guessed wrongly.

/** People, places, firms and products. */
export const NAMES = `
siobhan SH IH0 V AO1 N; saoirse S IH1 R SH AH0; niamh N IY1 V; aoife IY1 F AH0; caoimhe K IY1 V AH0; sinead SH IH0 N EY1 D
oisin AH0 SH IY1 N; cillian K IH1 L IY0 AH0 N; eoin OW1 AH0 N; eoghan OW1 AH0 N; padraig P AA1 D R IH0 G; tadhg T AY1 G
ciaran K IH1 R AH0 N; ciara K IH1 R AH0; roisin R OW0 SH IY1 N; grainne G R AA1 N Y AH0; aisling AE1 SH L IH0 NG
aine AA1 N Y AH0; maeve M EY1 V; orla AO1 R L AH0; cian K IY1 AH0 N; seamus SH EY1 M AH0 S; mairead M ER0 EY1 D
sian SH AA1 N; rhys R IY1 S; eilidh EY1 L IY0; ceilidh K EY1 L IY0; taoiseach T IY1 SH AH0 K; hermione HH ER0 M AY1 AH0 N IY0
xiaomi SH AW1 M IY0; xiao SH AW1; zhao JH AW1; zhang JH AA1 NG; zhou JH OW1; zhu JH UW1; qing CH IH1 NG; qin CH IH1 N; xu SH UW1
xinjiang SH IH1 N JH Y AA2 NG; shenzhen SH EH1 N JH EH2 N; wuhan W UW2 HH AA1 N; nguyen W IH1 N; zelenskyy Z AH0 L EH1 N S K IY0
kamala K AA1 M AH0 L AH0; elon IY1 L AA0 N; beyonce B IY0 AA1 N S EY2; timothee T IH1 M AH0 TH IY0; chalamet SH AE1 L AH0 M EY2
fatima F AA1 T IH0 M AH0; aisha AY0 IY1 SH AH0; greta G R EH1 T AH0; thunberg T UW1 N B ER0 G; erdogan EH1 R D OW0 AA2 N
mbappe EH0 M B AA1 P EY0; djokovic JH OW1 K AH0 V IH0 CH; nadal N AH0 D AA1 L; zendaya Z EH0 N D EY1 AH0; bezos B EY1 Z OW0 S
eilish AY1 L IH0 SH; adele AH0 D EH1 L; buttigieg B UW1 T IH0 JH EH2 JH; rishi R IH1 SH IY0; sunak S UW1 N AE2 K; keir K IH1 R
pichai P IH0 CH AY1; ananya AH0 N AA1 N Y AH0; rahul R AA1 HH UH0 L; xochitl S OW1 CH IY0 L; ximena HH IY0 M EH1 N AH0
joao ZH W AW1; bjork B Y AO1 R K; lukasz W UW1 K AA0 SH; volodymyr V AA2 L AH0 D IH1 M IH0 R; oaxaca W AH0 HH AA1 K AH0
phuket P UW0 K EH1 T; reykjavik R EY1 K Y AH0 V IH0 K; kharkiv HH AA1 R K IH0 V; lviv L AH0 V IY1 V; ibiza IH0 B IY1 Z AH0
anthropic AE0 N TH R AA1 P IH0 K; openai OW2 P AH0 N EY2 AY1; chatgpt CH AE2 T JH IY2 P IY2 T IY1; lyft L IH1 F T
duolingo D UW2 OW0 L IH1 NG G OW0; atlassian AE0 T L AE1 S IY0 AH0 N; youtube Y UW1 T UW2 B; paypal P EY1 P AE2 L
imac AY1 M AE2 K; icloud AY1 K L AW2 D; ethereum IH0 TH IH1 R IY0 AH0 M; hyundai HH AH1 N D EY2; lenovo L AH0 N OW1 V OW0
ebook IY1 B UH2 K; ecommerce IY1 K AA2 M ER0 S; esports IY1 S P AO2 R T S; esim IY1 S IH2 M; kanye K AA1 N Y EY2
bluesky B L UW1 S K AY2; patreon P EY1 T R IY0 AA2 N; alibaba AE2 L IY0 B AA1 B AH0; sinhala S IH1 N HH AH0 L AH0
sudoku S UW0 D OW1 K UW0; hadamard HH AE1 D AH0 M AA2 R D; krishnamurti K R IH2 SH N AH0 M UH1 R T IY0
decagon D EH1 K AH0 G AA2 N; devanagari D EY2 V AH0 N AA1 G ER0 IY0; tigrinya T IH0 G R IY1 N Y AH0
fermat F EH0 R M AA1; logitech L AA1 JH IH0 T EH2 K; pikmin P IH1 K M IH0 N; cedilla S IH0 D IH1 L AH0
glagolitic G L AE2 G AH0 L IH1 T IH0 K`;

/** Food, and other loanwords. */
export const LOANWORDS = `
chorizo CH ER0 IY1 Z OW0; acai AA2 S AA0 IY1; pho F AH1; gnocchi N Y OW1 K IY0; chipotle CH IH0 P OW1 T L EY2
sriracha S ER0 AA1 CH AH0; tzatziki T S AA0 T S IY1 K IY0; bruschetta B R UW0 S K EH1 T AH0; kombucha K AA0 M B UW1 CH AH0
matcha M AA1 CH AH0; edamame EH2 D AH0 M AA1 M EY0; charcuterie SH AA0 R K UW1 T ER0 IY0; macaron M AE2 K ER0 AA1 N
tiramisu T IH2 R AH0 M IY0 S UW1; quesadilla K EY2 S AH0 D IY1 AH0; ramen R AA1 M AH0 N; miso M IY1 S OW0
gochujang G OW1 CH UW0 JH AA2 NG; bibimbap B IY1 B IH0 M B AA2 P; gyoza G Y OW1 Z AH0; banh B AA1 N; queso K EY1 S OW0
pico P IY1 K OW0; mojito M OW0 HH IY1 T OW0; cotija K OW0 T IY1 HH AH0; burrata B UH0 R AA1 T AH0; hygge HH UW1 G AH0`;

/** The words of computing and mathematics. */
export const TECHNICAL = `
cmake S IY1 M EY2 K; ubuntu UH0 B UH1 N T UW0; posix P AA1 Z IH0 K S; pypi P AY2 P IY2 AY1; scipy S AY1 P AY2
sklearn EH2 S K EY2 L ER1 N; matplotlib M AE1 T P L AA2 T L IH2 B; jupyter JH UW1 P AH0 T ER0; cuda K UW1 D AH0
django JH AE1 NG G OW0; vite V IY1 T; vitest V IY1 T EH2 S T; eslint IY2 EH2 S L IH1 N T; esbuild IY2 EH2 S B IH1 L D
jquery JH EY1 K W IH2 R IY0; nodejs N OW2 D JH EY2 EH1 S; kotlin K AA1 T L IH0 N; clojure K L OW1 ZH ER0; golang G OW1 L AE2 NG
mongodb M AA2 NG G OW0 D IY2 B IY1; mysql M AY2 EH2 S K Y UW2 EH1 L; sqlite EH2 S K Y UW2 L AY1 T; oauth OW1 AO2 TH
graphql G R AE2 F K Y UW2 EH1 L; postgresql P OW2 S T G R EH2 S K Y UW2 EH1 L; metadata M EH1 T AH0 D EY2 T AH0
config K AA1 N F IH0 G; repo R IY1 P OW0; monorepo M AA1 N OW0 R IY2 P OW0; async EY1 S IH2 NG K; util Y UW1 T IH2 L
argv AA1 R G V IY2; argc AA1 R G S IY2; param P ER0 AE1 M; params P ER0 AE1 M Z; printf P R IH1 N T EH2 F; malloc M AE1 L AA2 K
stdin S T AE2 N D ER0 D IH1 N; stdout S T AE2 N D ER0 D AW1 T; stderr S T AE2 N D ER0 D EH1 R; stdlib S T AE2 N D ER0 D L IH1 B
stdio S T AE2 N D ER0 D AY2 OW1; typeof T AY1 P AH2 V; instanceof IH1 N S T AH0 N S AH2 V; href EY1 CH R EH2 F
chmod S IY2 EY2 CH M AA1 D; chown S IY2 EY2 CH OW1 N; mkdir M EY1 K D IH2 R; rmdir AA2 R EH2 M D IH1 R; xargs EH1 K S AA2 R G Z
tmux T IY1 M AH2 K S; kubectl K Y UW1 B K AH0 N T R OW2 L; systemd S IH2 S T AH0 M D IY1; bundler B AH1 N D L ER0
transpile T R AE0 N S P AY1 L; changelog CH EY1 N JH L AO2 G; codec K OW1 D EH2 K; ansi AE1 N S IY0; xcode EH1 K S K OW2 D
heroku HH ER0 OW1 K UW0; vercel V ER0 S EH1 L; tooltip T UW1 L T IH2 P; popover P AA1 P OW2 V ER0; pixbuf P IH1 K S B AH2 F
unpin AH0 N P IH1 N; resend R IY0 S EH1 N D; resize R IY0 S AY1 Z; resized R IY0 S AY1 Z D; resizing R IY0 S AY1 Z IH0 NG
resizes R IY0 S AY1 Z IH0 Z; resizable R IY0 S AY1 Z AH0 B AH0 L; readonly R IY2 D OW1 N L IY0; mixin M IH1 K S IH2 N
memoize M EH1 M OW0 AY2 Z; stringify S T R IH1 NG IH0 F AY2; deserialize D IY0 S IH1 R IY0 AH0 L AY2 Z; exe IY2 EH2 K S IY1
cosine K OW1 S AY2 N; arctan AA1 R K T AE2 N; cosecant K OW0 S IY1 K AE2 N T; secant S IY1 K AE2 N T; eta EY1 T AH0
omicron AA1 M IH0 K R AA2 N; upsilon AH1 P S IH0 L AA2 N; modulo M AA1 JH AH0 L OW2; mod M AA1 D; ampere AE1 M P IH2 R
kilopascal K IH1 L OW0 P AE0 S K AE2 L; factorial F AE0 K T AO1 R IY0 AH0 L; signin S AY1 N IH2 N; dir D IH1 R
elif EH1 L IH2 F; sys S IH1 S; env EH1 N V; attr AE1 T ER0; obj AA1 B JH; iter IH1 T ER0; builtin B IH1 L T IH2 N
errno EH1 R N OW2; exp EH1 K S P; expr EH1 K S P R; eval IY1 V AE2 L; prepend P R IY0 P EH1 N D
delimiter D IH0 L IH1 M IH0 T ER0; arr EH1 R; addr AE1 D ER0; seq S IY1 K; req R EH1 K; impl IH1 M P AH0 L
col K AA1 L; compat K AH0 M P AE1 T; gzip JH IY1 Z IH2 P; bzip B IY1 Z IH2 P; repl R EH1 P AH0 L
bigint B IH1 G IH2 N T; recv R IH0 S IY1 V; iso AY1 S OW0; xor EH1 K S AO2 R; inode AY1 N OW2 D
concat K AH0 N K AE1 T; fifo F AY1 F OW0; coroutine K OW1 R UW0 T IY2 N; dedent D IY0 D EH1 N T; parens P ER0 EH1 N Z
freebsd F R IY2 B IY2 EH2 S D IY1; semver S EH1 M V ER2; wav W AA1 V; preset P R IY1 S EH2 T
presets P R IY1 S EH2 T S; radix R EY1 D IH0 K S; relocatable R IY2 L OW0 K EY1 T AH0 B AH0 L
println P R IH1 N T L AY2 N; sprintf EH1 S P R IH2 N T EH2 F; cout S IY1 AW2 T; cin S IY1 IH2 N; endl EH1 N D L AY2 N
regexp R EH1 JH EH2 K S P; combobox K AA1 M B OW0 B AA2 K S; submenu S AH1 B M EH2 N Y UW0; subclass S AH1 B K L AE2 S
subfolder S AH1 B F OW2 L D ER0; subprocess S AH1 B P R AA2 S EH0 S; autoremove AO2 T OW0 R IH0 M UW1 V
colormap K AH1 L ER0 M AE2 P; hardcoded HH AA2 R D K OW1 D IH0 D; cybersecurity S AY2 B ER0 S IH0 K Y UH1 R AH0 T IY0
relu R EH1 L UW0; gif G IH1 F; libc L IH1 B S IY2; glibc JH IY1 L IH0 B S IY2; ecmascript EH1 K M AH0 S K R IH2 P T
ecma EH1 K M AH0; codecov K OW1 D K AH2 V; caniuse K AE2 N AY2 Y UW1 Z; rimraf R IH1 M R AE2 F; dup D UW1 P
uname Y UW1 N EY2 M; dequeue D IY2 K Y UW1; enqueue EH0 N K Y UW1; lineno L AY1 N N OW2; chdir CH EY1 N JH D IH2 R
orig ER0 IH1 JH; enc EH1 N K; eula Y UW1 L AH0; bugzilla B AH2 G Z IH1 L AH0; lowercase L OW1 ER0 K EY2 S
webassembly W EH2 B AH0 S EH1 M B L IY0; sha SH AA1; uint Y UW1 IH2 N T; esnext IY2 EH2 S N EH1 K S T
nextjs N EH2 K S T JH EY2 EH1 S; nuxt N AH1 K S T; linting L IH1 N T IH0 NG; precompiled P R IY2 K AH0 M P AY1 L D
unmount AH0 N M AW1 N T; preedit P R IY0 EH1 D IH0 T; metainfo M EH2 T AH0 IH1 N F OW0; devtools D EH1 V T UW2 L Z
iana AY0 AE1 N AH0; plist P IY1 L IH2 S T; mtime EH1 M T AY2 M; tokenizer T OW1 K AH0 N AY2 Z ER0; sinh S IH1 N CH
ksi K S AY1; nth EH1 N TH; dev D EH1 V; vlan V IY1 L AE2 N; lan L AE1 N
deallocate D IY0 AE1 L AH0 K EY2 T; menuitem M EH1 N Y UW0 AY2 T AH0 M; abs AE1 B Z; ftps EH2 F T IY2 P IY2 EH1 S
https EY2 CH T IY2 T IY2 P IY2 EH1 S; int IH1 N T; init IH0 N IH1 T; func F AH1 NG K; num N AH1 M; buf B AH1 F; conf K AA1 N F
const K AA1 N S T; def D EH1 F; dep D EH1 P; deps D EH1 P S; dict D IH1 K T; dist D IH1 S T; div D IH1 V; ext EH1 K S T; arg AA1 R G
args AA1 R G Z; bool B UW1 L; calc K AE1 L K; mem M EH1 M; perf P ER1 F; proc P R AA1 K; prog P R AA1 G; rect R EH1 K T; var V AA1 R
vec V EH1 K; struct S T R AH1 K T; wasm W AA1 Z AH0 M; alloc AE1 L AA2 K; grep G R EH1 P; py P AY1; sym S IH1 M; gen JH EH1 N
namespace N EY1 M S P EY2 S; timestamp T AY1 M S T AE2 M P; rollup R OW1 L AH2 P; pydantic P AY0 D AE1 N T IH0 K
kwargs K W AO1 R G Z; jsdelivr JH EY2 EH2 S D IH0 L IH1 V ER0; unpkg AH0 N P AE1 K IH0 JH; yml Y AE1 M AH0 L; qwen K W EH1 N
mypy M AY1 P AY2; pypy P AY1 P AY2; pipx P IH2 P EH1 K S; cython S AY1 TH AA2 N; agentic EY0 JH EH1 N T IH0 K
variadic V EH2 R IY0 AE1 D IH0 K; linalg L IH1 N AE2 L JH; bibtex B IH1 B T EH2 K; onnx AA1 N IH0 K S; sqrt S K W EH1 R R UW2 T
outputting AW1 T P UH2 T IH0 NG; templating T EH1 M P L EY2 T IH0 NG; wayfinding W EY1 F AY2 N D IH0 NG; tricep T R AY1 S EH2 P
interpolating IH0 N T ER1 P AH0 L EY2 T IH0 NG; gnupg G N UW2 P IY2 JH IY1; gunzip JH IY2 AH0 N Z IH1 P; dplyr D IY1 P L AY2 ER0
nosql N OW2 S IY1 K W AH0 L; macos M AE2 K OW2 EH1 S; okta AA1 K T AH0; xyz EH2 K S W AY2 Z IY1; sdist EH1 S D IH2 S T
substr S AH1 B S T R IH2 NG; fflate EH1 F F L EY2 T; ieee AY2 T R IH2 P AH0 L IY1; devel D IH0 V EH1 L; lorem L AO1 R AH0 M
mesoamerica M EH2 Z OW0 AH0 M EH1 R IH0 K AH0; theanine TH IY1 AH0 N IY2 N; rowling R OW1 L IH0 NG
focaccia F OW0 K AA1 CH AH0; geralt G EH1 R AH0 L T; tensor T EH1 N S ER0; pyplot P AY1 P L AA2 T; seaborn S IY1 B AO2 R N
tqdm T IY2 K Y UW2 D IY2 EH1 M; ollama OW0 L AA1 M AH0; uvicorn Y UW1 V IH0 K AO2 R N; gunicorn JH IY2 Y UW1 N IH0 K AO2 R N
prisma P R IH1 Z M AH0; supabase S UW1 P AH0 B EY2 S; grafana G R AH0 F AA1 N AH0; istio IH1 S T IY0 OW2; ansible AE1 N S AH0 B AH0 L
gradle G R EY1 D AH0 L; laravel L EH1 R AH0 V EH2 L; xaml Z AE1 M AH0 L; wsgi W IH1 Z G IY0
simd S IH1 M D IY2; mutex M Y UW1 T EH2 K S; nullable N AH1 L AH0 B AH0 L; truthy T R UW1 TH IY0; falsy F AO1 L S IY0
idempotent AY2 D AH0 M P OW1 T AH0 N T; varchar V AA1 R CH AA2 R; elem EH1 L AH0 M; idx AY2 D IY2 EH1 K S
ndarray EH2 N D IY2 ER0 EY1; arange EY1 R EY2 N JH; linspace L IH1 N S P EY2 S; sudoers S UW1 D UW2 ER0 Z; fsck EH2 F EH2 S S IY2 K EY1
sindre S IH1 N D R AH0; lerna L ER1 N AH0; biome B AY1 OW2 M; yargs Y AA1 R G Z; execa EH0 G Z EH1 K AH0
cmdlet K AH0 M AE1 N D L AH0 T; dotenv D AA1 T EH2 N V; venv V IY1 EH2 N V
librosa L IY0 B R OW1 S AH0; numba N AH1 M B AH0; sympy S IH1 M P AY2; spacy S P EY1 S IY0; ffmpeg EH2 F EH2 F EH1 M P EH2 G
googleapis G UW1 G AH0 L EY2 P IY2 AY2 Z; hectopascal HH EH1 K T OW0 P AE0 S K AE2 L; gitlab G IH1 T L AE2 B
jax JH AE1 K S; webm W EH2 B EH1 M; webp W EH2 B P IY1; hz HH ER1 T S; msgpack M EH1 S IH0 JH P AE2 K; podman P AA1 D M AE2 N
cyberpunk S AY1 B ER0 P AH2 NG K; neuromancer N UH1 R OW0 M AE2 N S ER0; distro D IH1 S T R OW0; conda K AA1 N D AH0
hypervisor HH AY1 P ER0 V AY2 Z ER0; addon AE1 D AA2 N; passwd P AE1 S W ER2 D; qemu K Y UW1 EH0 M Y UW2; spdif EH2 S P IY1 D IH2 F
misc M IH1 S K; val V AE1 L; dyn D AY1 N; cov K AH1 V; asm AE1 Z AH0 M; openvino OW2 P AH0 N V IY1 N OW0
whatwg W AH1 T D AH2 B AH0 L Y UW0 JH IY2; chardet CH AA1 R D EH2 T; texlive T EH1 K L AY2 V; polyfill P AA1 L IY0 F IH2 L
autoplay AO1 T OW0 P L EY2; passcode P AE1 S K OW2 D; airplay EH1 R P L EY2; hotspot HH AA1 T S P AA2 T`;

/** Words that the dictionary would take for others without their accents. */
export const ACCENTED = `
rosé R OW0 Z EY1; lamé L AA0 M EY1; pâté P AA0 T EY1; paté P AA0 T EY1; saké S AA1 K EY0; curé K Y UH0 R EY1; piqué P IY0 K EY1
chargé SH AA0 R ZH EY1; glacé G L AE0 S EY1; frappé F R AE0 P EY1; coupé K UW0 P EY1; passé P AE0 S EY1; touché T UW0 SH EY1
blasé B L AA0 Z EY1; olé OW0 L EY1; malé M AA1 L EY0; moiré M W AA0 R EY1; divorcé D IH0 V AO2 R S EY1; plié P L IY0 EY1
attaché AE2 T AH0 SH EY1; roué R UW0 EY1; outré UW0 T R EY1; mêlée M EY1 L EY2; née N EY1; né N EY1; pelé P EY1 L EY2
brûlée B R UW0 L EY1; flambé F L AA0 M B EY1; consommé K AA2 N S AH0 M EY1; crudité K R UW2 D IH0 T EY1; épée EH1 P EY2
año AA1 N Y OW0; piña P IY1 N Y AH0; peña P EY1 N Y AH0; niño N IY1 N Y OW0; niña N IY1 N Y AH0; mañana M AA0 N Y AA1 N AH0
piñata P IY0 N Y AA1 T AH0; cañon K AE1 N Y AH0 N; crème K R EH1 M; père P EH1 R; mère M EH1 R; côte K OW1 T; tête T EH1 T
à AA1; là L AA1; são S AW1; león L EY0 OW1 N; ángel AA1 N HH EH0 L; más M AA1 S; sí S IY1; qué K EY1; été EY0 T EY1`;
