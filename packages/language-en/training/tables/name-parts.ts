/** What programmers make names of. Model-written. A word here must be in the dictionary. */
export const NAME_PARTS = {
  /** Frequent words and clippings, anywhere in a name. */
  word: `access action active adapt add addr admin agent alert alias align alive all alloc alpha anchor any app apply arch area arg args array
    arrow assert asset async attr audio auth auto avail babel back badge band bank bar base bash basic batch bench best beta big bin
    binary bind bit black blob block blue board body bold book bool boost boot border bot bound box break bridge browse browser
    buf buffer bug build bulk bundle bus button byte cache calc call camel canvas cap card case cast cell center cert chain change
    channel char chart chat check child chrome chunk class clean clear click client clip clock clone close cloud code codec col color column
    combo command comment commit common compile component conf config connect console const content context control convert cookie copy
    core count cover craft create cross crypt crypto cursor custom cut daemon dark dash data date day debug decode deep def default define
    delete demo dep deps desk dev device dict diff dir direct disk display dist div doc dock docker docs document dom domain done dot down
    draw drive drop dump easy echo edge edit editor element else empty encode end engine entry enum env equal error escape eval event exec
    exit expand export express ext extra face factory fail fake fast feed fetch field file fill filter find fire first fix flag flake flash
    flat flex float flow flush focus fold font force fork form format forward frame free from front full func function fuse game gate gen
    get git github glob global google graph gray green grep grid group guard guide half handle handler hard has hash head header heap help hex
    hide high hint home hook host hot hub hyper icon image import index info init inline inner input insert inspect install instance int
    item iter java job join json jump just keep kernel key kill kind kit lab label lang last launch layer layout lazy learn left len
    length level lib lift light limit line link lint linux list lite load local lock log login long look loop low lower mac mail main make
    manager map mark markdown mask master match math max media mem menu merge message meta method micro middle mime min mini mirror misc
    mix mock mod mode model module mount mouse move multi name native nav net network new next node none norm not note notify null num
    number obj object off offset old one only open opt option order out outer output own pack package pad page paint pair panel param parent
    parse parser part pass patch path pattern perf pick pin ping pip pipe pix pixel place plain platform play plot plug plugin
    point poll poly pool pop port post power pre prefix press pretty print proc process prod profile prog project promise prompt prop proto proxy
    pub pull push quant query queue quick quote rand random range rate raw react read ready real rect redux ref regex registry release remote remove
    render repo report request reset resolve resource rest result return right ring role roll root route router routine row rule run rust safe sample
    sand save scale scan schema scope screen script scroll search sec secure seed select self send server service session set setting setup
    shadow shape share sheet shell shift shim short shot show side sig sign signal simple sink site size skill skip slice slide slot smart snap sock
    socket soft sort sound source space span spec speed spell split stack stamp start stat state static status step stop storage store stream
    strict string strip struct style sub suite sum super swap swift switch sym symbol sync syntax sys system tab table tag tail tar target task
    temp template tensor term test text theme thread throw tick tile time timer tiny tip title token tool top torch touch trace track train
    trans tree trim true trust try tuple turbo type unit unix update upper user util valid val value var vec vector version video view
    virtual vision voice wait walk warn wasm watch wave weak web wheel white wide widget width wiki win window wire with word work worker
    world wrap write xor yaml zero zip zone`,
  /** Said letter by letter. */
  letters: `js ts css db fs io ui vs api cli gpu cpu rpc sql url uri xml html http https ssl tls ssh gl vm ip tcp udp pdf svg png csv ai os id
    cd rc pid uid ftp npm tf np fmt std cmd ctl cfg src pkg tmp tz asn aio ptr str rgb gtk sdk dns jwt llm cpp php aws ast usb ldap smtp`,
  /** Short words that are trusted only at the start. */
  head: "py my go is on to as no un re de use gnu",
  /** Only at the end. */
  tail: "py",
  /** And those that are trusted only between two others. */
  link: "of the to and for in by or",
};
