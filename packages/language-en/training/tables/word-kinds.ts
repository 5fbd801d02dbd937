/** Words that are said as letters: always, or when they stand in capitals among lower-case words. */
export const INITIALISMS = {
  always: `api url uri usa uk ui ux ai io os ip cpu gpu cli sdk faq fyi omg lol lmao wtf tldr aka diy dm
    ceo cfo cto coo ios usb ssd utc uuid iq eu nyc pdf png svg csv html css xml npm tsx jsx ssh dns vpn atm suv rsvp
    aws ibm ipo irs fda epa doj ucla usda aclu afl aarp iaea oecd adhd ocd ptsd esg roi kpi llm ocr utf iou ev
    uid gid pid eof eol esm ci cjs tty ipc dpi ajv oid ietf utc aes rsa ecs ide cwd rgba argb jwt sso oss ssr hmr orm
    fs sh es idna umd asn yyyy ast abi acl isbn mdx ldap smtp`,
  capitals: `ast im led oop us it who id la un pa ca ma era ira eta ad ce bce est edt pst cet ist et pt am pm ap ar ba ab ac ag ami
    dui doe dod ed em er ee ea eos fo ia ic icu iv ie ii oc op oi pi po pe ph sos ufo uae ups uv va vip
    aa ada ama apa asa ata cia dea ipa mit mia sat gop iss rip sec uaw upi ups ti se sa ne ny ou es eta eod ooo usgs amr toc`,
};

/** What a word says about the token after it, and what a file's or a site's ending is. */
export const KINDS = {
  /** A Roman numeral after it is a cardinal. */
  numbered: `chapter part book volume vol act scene section article title war bowl phase stage type class level grade
    tier episode appendix canto psalm table figure plate unit lesson round division mark schedule series vatican
    apollo saturn fantasy category page amendment annex`,
  /** A Roman numeral after it is an ordinal. */
  monarch: `henry edward george william charles james richard elizabeth mary louis philip philippe felipe napoleon
    john paul pius leo gregory benedict clement innocent urban alexander nicholas peter catherine ivan frederick wilhelm
    ferdinand francis otto constantine ramses ramesses thutmose amenhotep darius cleopatra ptolemy mehmed suleiman
    alfonso carlos gustav gustaf carl christian harald olaf margrethe rama abdullah hassan mohammed leopold albert
    joseph maximilian isabella emmanuel boniface sixtus julius robert david`,
  /** A capital after it is a label, and no initial. */
  lettered: `plan vitamin option exhibit group team model gate column point hepatitis letter variant size choice an
    row seat drive side key block building terminal platform zone wing answer line vertex angle matrix set note
    chord major minor gen generation factor`,
  /** A number after it is read digit by digit. */
  code: `zip pin code passcode otp ext extension call dial text id order account acct ticket invoice tracking
    confirmation reference ref serial isbn ssn phone tel fax ending`,
  /** A number after it is read in pairs. */
  label: `room rm suite ste apt apartment flight route highway hwy interstate box rtx gtx xbox error
    status http port fortune form`,
  /** Its models are numbered, and those numbers are read in pairs. */
  maker: `boeing airbus cessna embraer tupolev antonov learjet porsche ferrari peugeot fiat volvo saab bmw audi mercedes benz
    mazda datsun lexus chrysler renault lotus mclaren rover ducati yamaha kawasaki suzuki honda atari commodore amiga intel
    amd motorola zilog nokia lumia ibm xerox geforce radeon ryzen snapdragon pentium xeon thinkpad inspiron latitude
    optiplex nikon canon casio roland remington winchester glock beretta indy daytona`,
  /** Before "3/4" it makes that a count: the third of four. */
  counted: `file slide step page part item question epoch attempt try retry round episode day week level task test chapter
    image photo picture track batch lap lesson stage phase frame record row chunk segment disc disk player card
    iteration fold trial run job shard message thread tweet exercise problem module unit volume section sheet progress
    completed finished passed failed answered uploading downloading uploaded downloaded processing processed`,
  /** A short given name. In capitals before a colon it names a speaker, and is no initialism. */
  speaker: `ed al jo mo bo ty cy em ma pa mia ada ami asa ira ava eva eve ian ana amy abe ali ari eli ida ivy ike leo lea lee
    lou max meg ned pam pat ray rex rob ron roy sal sam sid sue ted tim tom uma una val vic zoe kai kim dan don doc dad mom`,
  /** After a full stop. */
  ending: `com org net edu gov mil int info biz io ai co uk us ca de fr au jp cn ru eu nl ch in it es br nz ie ua tv me
    ly gg fm app dev xyz tech blog news online site txt pdf doc docx xls xlsx ppt pptx csv tsv json xml yaml yml toml
    ini cfg conf env log md html htm css js jsx ts tsx mjs py rb rs go java cpp c h cs php sh sql exe dll zip tar gz
    png jpg jpeg gif svg webp mp3 mp4 wav mov lock gitignore bashrc ipynb`,
  /** Said as a word, but always in capitals, so no sign that its neighbours are shouted. */
  acronym: "nato nasa opec unesco unicef fema covid aids fifa nasdaq ram sim pin gif json noaa osha darpa asap",
};
