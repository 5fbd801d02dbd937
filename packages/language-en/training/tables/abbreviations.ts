// An entry is a key, a space and its words. In the words, capitals are letters to be named.

/** These stand before a name, so their full stop never ends a sentence. */
export const title = `
Mr mister; Mrs missus; Ms ms; Mx mix; Dr doctor; Drs doctors; St saint; Ste saint; Mt mount; Ft fort; Prof professor
Rev reverend; Fr father; Gen general; Col colonel; Maj major; Capt captain; Cpt captain; Lt lieutenant; Lieut lieutenant
Sgt sergeant; Cpl corporal; Pvt private; Adm admiral; Cmdr commander; Cdr commander; Brig brigadier; Gov governor
Sen senator; Sens senators; Rep representative; Reps representatives; Pres president; Hon honorable; Supt superintendent
Det detective; Insp inspector; Amb ambassador; Atty attorney; Messrs messieurs; Mme madame; Mlle mademoiselle
Msgr monsignor; Asst assistant; Assoc associate; Rt right; Wm william; Chas charles; Thos thomas`;

/** These lead on to more words, so their full stop never ends a sentence either. */
export const connective = `
e.g for example; eg for example; i.e that is; ie that is; vs versus; cf compare; approx approximately; viz namely
incl including; excl excluding; esp especially; attn attention; a.k.a AKA; aka AKA; p.s PS; n.b NB`;

/** These are abbreviations only before a number. */
export const beforeNumber = `
no number; nos numbers; nr number; vol volume; vols volumes; fig figure; figs figures; p page; pp pages; pg page
ch chapter; chap chapter; sec section; sect section; art article; para paragraph; eq equation; op opus; ed edition
ext extension; apt apartment; ste suite; rm room; rte route; hwy highway; tel telephone; ver version; ep episode; pt part
est established; c circa; ca circa; b born; d died; min minimum; max maximum; ref reference; prop proposition`;

/** These need their full stop, which can also end the sentence. A comma marks one that must follow a town. */
export const dotted = `
etc et cetera; Jr junior; Sr senior; Esq esquire; inc incorporated; ltd limited; corp corporation; Co company
Bros brothers; dept department; univ university; assn association; govt government; intl international; natl national
misc miscellaneous; avg average; appt appointment; bldg building; mfg manufacturing; mgr manager; qty quantity
ave avenue; blvd boulevard; Rd road; al al; ibid ibid; ph.d PHD; ed.d EDD; b.sc BSC; m.sc MSC; Inst institute
tbsp tablespoon; tsp teaspoon; oz ounces; lbs pounds; hrs hours; mins minutes; yrs years; eds editors; cont continued
Calif california; Fla florida; Ariz arizona; Colo colorado; Conn connecticut; Mich michigan; Minn minnesota
Okla oklahoma; Tenn tennessee; Wis wisconsin; Wyo wyoming; Nev nevada; Neb nebraska; Vt vermont; Ky kentucky
Ala , alabama; Ark , arkansas; Del , delaware; Ga , georgia; Ill , illinois; Ind , indiana; Kan , kansas; La , louisiana
Md , maryland; Mass , massachusetts; Miss , mississippi; Mo , missouri; Mont , montana; Ore , oregon; Pa , pennsylvania
Tex , texas; Va , virginia; Wash , washington; W.Va west virginia`;

/** These need no full stop, and are matched with their capitals. */
export const short = `
etc et cetera; Jr junior; Sr senior; Inc incorporated; Ltd limited; Corp corporation; Dept department; dept department
Blvd boulevard; govt government; Govt government; approx approximately; w/ with; w/o without; b/c because; c/o care of
n/a not applicable; N/A not applicable; PhD PHD; usr user; w/e whatever; blvd boulevard; Ave avenue; km/h kilometers per hour; LaTeX laytek; kWh kilowatt hours; BSc BSC; MSc MSC; pH PH; WWI world war one; WWII world war two
Xmas christmas; IEEE i triple E; AAA triple A; NAACP N double A CP; NCAA NC double A; mph miles per hour; avg average
tbsp tablespoon; Tbsp tablespoon; tsp teaspoon; lbs pounds; hrs hours; mins minutes; yrs years; km kilometers; kg kilograms
mRNA MRNA; iOS IOS; macOS mac OS; SQLite SQ lite; MySQL my SQL; PostgreSQL postgres QL; OAuth O auth; IoT IOT
JPEG J peg; jpeg J peg; MPEG M peg; LGBTQ LGBTQ; Mr mister; Mrs missus; mr mister; mrs missus; TODO to do; README read me
WLAN W lan; VLAN V lan; RegExp regexp; NoSQL no SQL; GIF gif; GIFs gifs; NUL null; ReLU relu; arXiv archive
NaN nan; PEM pem; JIS JIS; CNOT C not; PCIe PCIE`;

/** The short forms of chat, in any case. Those that people say as letters are among the initialisms. */
export const chat = `
btw by the way; idk i don't know; imo in my opinion; imho in my humble opinion; tbh to be honest; brb be right back
thx thanks; thnx thanks; ty thank you; tysm thank you so much; pls please; plz please; np no problem; nvm never mind
omw on my way; lmk let me know; ttyl talk to you later; afaik as far as i know; iirc if i recall correctly
fwiw for what it's worth; irl in real life; ngl not gonna lie; rn right now; bc because; ppl people; ur your; u you
tmrw tomorrow; tmr tomorrow; msg message; wyd what are you doing; hbu how about you; wbu what about you; jk just kidding
smh shaking my head; ikr i know right; idc i don't care; gtg got to go; ofc of course; srsly seriously; bday birthday
abt about; sry sorry; rly really; prolly probably; cuz cause; wknd weekend; mtg meeting; icymi in case you missed it
im i'm; ive i've; dont don't; doesnt doesn't; didnt didn't; isnt isn't; wasnt wasn't; arent aren't; werent weren't
couldnt couldn't; wouldnt wouldn't; shouldnt shouldn't; havent haven't; hasnt hasn't; hadnt hadn't; youre you're
theyre they're; youve you've; youll you'll; theyve they've; thats that's; whats what's; theres there's; hes he's
shes she's; aint ain't; yall y'all; kk okay; nite night; tho though; thru through; luv love`;

/** Kinds of street, short and in full, and the points of the compass. */
export const street = `
St street; Dr drive; Ave avenue; Av avenue; Rd road; Blvd boulevard; Ln lane; Ct court; Pl place; Sq square; Hwy highway
Pkwy parkway; Expy expressway; Fwy freeway; Ter terrace; Cir circle; Tpke turnpike; Street street; Drive drive
Avenue avenue; Road road; Boulevard boulevard; Lane lane; Court court; Place place; Way way; Parkway parkway
Terrace terrace; Highway highway; Circle circle
Cres crescent; Gdns gardens; Gdn garden; Plz plaza; Terr terrace; Tce terrace; Trl trail; Bvd boulevard; Cl close; Gr grove
Grv grove; Grn green; Hts heights; Jct junction; Mtn mountain; Pk park; Pde parade; Espl esplanade; Wy way; Xing crossing
Crt court; Ctr center; Cswy causeway; Byp bypass; Mnr manor; Rdg ridge; Vly valley; Stn station; Hbr harbor; Cv cove
Pky parkway; Spgs springs; Crk creek; Lndg landing; Mdws meadows; Bnd bend; Holw hollow; Vlg village; Crescent crescent
Gardens gardens; Plaza plaza; Trail trail; Square square; N north; S south; E east; W west`;

/** Postal codes. One that is also a word or a degree is a state only before a ZIP code or after a town listed here. */
export const state = `
AL alabama; AK alaska; AZ arizona; AR arkansas: Rock Fayetteville; CA california; CO colorado; CT connecticut; DE delaware
FL florida; GA georgia; HI hawaii: Honolulu Hilo; ID idaho: Boise; IL illinois; IN indiana: Indianapolis Wayne Bloomington
IA iowa; KS kansas; KY kentucky; LA louisiana: Orleans Rouge; ME maine: Portland Bangor; MD maryland: Baltimore Bethesda Annapolis
MA massachusetts: Boston Cambridge Salem Worcester Springfield; MI michigan; MN minnesota; MS mississippi: Jackson Biloxi
MO missouri; MT montana; NE nebraska: Omaha Lincoln; NV nevada; NH new hampshire; NJ new jersey; NM new mexico; NY new york
NC north carolina; ND north dakota; OH ohio; OK oklahoma: Tulsa City Norman; OR oregon: Portland Eugene Salem Bend
PA pennsylvania; RI rhode island; SC south carolina; SD south dakota; TN tennessee; TX texas; UT utah; VT vermont
VA virginia; WA washington; WV west virginia; WI wisconsin; WY wyoming; DC DC; California california; York york; Texas texas
Florida florida; Illinois illinois; Ohio ohio; Washington washington; Virginia virginia; Oregon oregon`;

/** Months and days of the week. */
export const calendar = `
jan january; feb february; mar march; apr april; may may; jun june; jul july; aug august; sep september; sept september
oct october; nov november; dec december; mon monday; tue tuesday; tues tuesday; wed wednesday; thu thursday
thur thursday; thurs thursday; fri friday; sat saturday; sun sunday`;

/** The books of the Bible, in full and short, and other works that are cited so. A `#` marks one that comes in parts. */
export const scripture = `
genesis Gen Gn; exodus Ex Exod; leviticus Lev Lv; numbers Num Nm; deuteronomy Deut Dt; joshua Josh; judges Judg Jgs; ruth
#samuel Sam Sm; #kings Kgs; #chronicles Chr Chron; ezra; nehemiah Neh; esther Esth; job; psalm Ps Psa; psalms Pss
proverbs Prov Prv; ecclesiastes Eccl Eccles; song; songs; solomon; isaiah Isa; jeremiah Jer; lamentations Lam
ezekiel Ezek; daniel Dan Dn; hosea Hos; joel; amos; obadiah Obad; jonah; micah Mic; nahum Nah; habakkuk Hab; zephaniah Zeph
haggai Hag; zechariah Zech; malachi Mal; tobit Tob; judith; wisdom Wis; sirach Sir; baruch; #maccabees Macc
matthew Matt Mt; mark Mk; luke Lk; #john Jn; acts; romans Rom; #corinthians Cor; galatians Gal; ephesians Eph
philippians Phil; colossians Col; #thessalonians Thess; #timothy Tim; titus Tit; philemon Philem Phlm; hebrews Heb
james Jas; #peter Pet; jude; revelation Rev; revelations; quran; koran; surah; sura; gita; #nephi; alma; mosiah`
  .trim()
  .split(/; |\n/)
  .flatMap((entry) => {
    const [book = "", ...short] = entry.split(" ");
    const full = book.replace(/^#?(.)/, (_, initial: string) => initial.toUpperCase());
    return [full, ...short].map((written) => `${written} ${book}`);
  })
  .join("\n");
