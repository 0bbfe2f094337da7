//! The names of Unicode's properties. regex-syntax matches names loosely and keeps its lists to
//! itself, so it cannot tell which an engine would refuse.

/// What going through these lists for one name costs.
pub(super) const STEPS_PER_LOOK_UP: usize = 2_000;

/// Names with spaces between them, and what they mean inside brackets in the `rust` syntax.
pub(super) type Table = &'static [(&'static str, &'static str)];

pub(super) fn has(names: &str, name: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

pub(super) fn meaning(table: Table, name: &str) -> Option<&'static str> {
    table.iter().find(|(names, _)| has(names, name)).map(|&(_, spelling)| spelling)
}

/// What a loose name may have anywhere.
pub(super) const IGNORED: [char; 8] = [' ', '\t', '\n', '\x0B', '\x0C', '\r', '-', '_'];

/// `name` in lower case, without white space, dashes and underscores.
pub(super) fn loose(name: &str) -> String {
    name.to_ascii_lowercase().replace(IGNORED, "")
}

/// The one of `names` whose [loose] form is `name`.
pub(super) fn find_loose(names: &'static str, name: &str) -> Option<&'static str> {
    names.split(' ').find(|known| {
        let letters = known.bytes().filter(|&byte| byte != b'_');
        letters.map(|byte| byte.to_ascii_lowercase()).eq(name.bytes())
    })
}

/// What a name means.
pub(super) enum Meaning {
    /// What brackets around this are in the `rust` syntax.
    Set(String),
    /// Something for which regex-syntax has no data.
    NoData(&'static str),
}

pub(super) fn set(spelling: &str) -> Meaning {
    Meaning::Set(spelling.to_owned())
}

pub(super) fn property(name: &str) -> Meaning {
    Meaning::Set(format!(r"\p{{{name}}}"))
}

/// Whether `name` is a category in its one or two letters.
pub(super) fn is_short_category(name: &str) -> bool {
    name.len() <= 2 && has(CATEGORIES, name)
}

/// A script by its name or its four-letter code, in any case. regex-syntax checks the codes.
pub(super) fn script(kind: &str, name: &str) -> Option<Meaning> {
    let is_code = name.len() == 4 && name.bytes().all(|byte| byte.is_ascii_alphabetic());
    if has("unknown zzzz", &name.to_ascii_lowercase()) {
        return Some(Meaning::NoData("the unknown script"));
    }
    let is_name = SCRIPTS.split(' ').any(|script| script.eq_ignore_ascii_case(name));
    (is_code || is_name).then(|| property(&format!("{kind}={name}")))
}

pub(super) const POSIX: &str = "\
    alnum alpha ascii blank cntrl digit graph lower print punct space upper word xdigit";

pub(super) const CATEGORIES: &str = "\
    C Cc Cf Cn Co Cs L LC Ll Lm Lo Lt Lu M Mc Me Mn N Nd Nl No P Pc Pd Pe Pf Pi Po Ps S Sc Sk Sm \
    So Z Zl Zp Zs Cased_Letter Close_Punctuation Combining_Mark Connector_Punctuation Control \
    Currency_Symbol Dash_Punctuation Decimal_Number Enclosing_Mark Final_Punctuation Format \
    Initial_Punctuation Letter Letter_Number Line_Separator Lowercase_Letter Mark Math_Symbol \
    Modifier_Letter Modifier_Symbol Nonspacing_Mark Number Open_Punctuation Other Other_Letter \
    Other_Number Other_Punctuation Other_Symbol Paragraph_Separator Private_Use Punctuation \
    Separator Space_Separator Spacing_Mark Symbol Titlecase_Letter Unassigned Uppercase_Letter \
    cntrl digit punct";

/// The binary properties of JavaScript and PCRE.
pub(super) const BINARY: &str = "\
    Any ASCII ASCII_Hex_Digit AHex Alphabetic Alpha Bidi_Control Bidi_C Bidi_Mirrored Bidi_M \
    Case_Ignorable CI Cased Changes_When_Casefolded CWCF Changes_When_Casemapped CWCM \
    Changes_When_Lowercased CWL Changes_When_Titlecased CWT Changes_When_Uppercased CWU Dash \
    Default_Ignorable_Code_Point DI Deprecated Dep Diacritic Dia Emoji Emoji_Component EComp \
    Emoji_Modifier EMod Emoji_Modifier_Base EBase Emoji_Presentation EPres Extended_Pictographic \
    ExtPict Extender Ext Grapheme_Base Gr_Base Grapheme_Extend Gr_Ext Hex_Digit Hex \
    IDS_Binary_Operator IDSB IDS_Trinary_Operator IDST ID_Continue IDC ID_Start IDS Ideographic \
    Ideo Join_Control Join_C Logical_Order_Exception LOE Lowercase Lower Math \
    Noncharacter_Code_Point NChar Pattern_Syntax Pat_Syn Pattern_White_Space Pat_WS \
    Quotation_Mark QMark Radical Regional_Indicator RI Sentence_Terminal STerm Soft_Dotted SD \
    Terminal_Punctuation Term Unified_Ideograph UIdeo Uppercase Upper Variation_Selector VS \
    White_Space WSpace space XID_Continue XIDC XID_Start XIDS";

pub(super) const SCRIPTS: &str = "\
    Adlam Ahom Anatolian_Hieroglyphs Arabic Armenian Avestan Balinese Bamum Bassa_Vah Batak \
    Bengali Bhaiksuki Bopomofo Brahmi Braille Buginese Buhid Canadian_Aboriginal Carian \
    Caucasian_Albanian Chakma Cham Cherokee Chorasmian Common Coptic Cuneiform Cypriot \
    Cypro_Minoan Cyrillic Deseret Devanagari Dives_Akuru Dogra Duployan Egyptian_Hieroglyphs \
    Elbasan Elymaic Ethiopic Garay Georgian Glagolitic Gothic Grantha Greek Gujarati \
    Gunjala_Gondi Gurmukhi Gurung_Khema Han Hangul Hanifi_Rohingya Hanunoo Hatran Hebrew \
    Hiragana Imperial_Aramaic Inherited Inscriptional_Pahlavi Inscriptional_Parthian Javanese \
    Kaithi Kannada Katakana Kawi Kayah_Li Kharoshthi Khitan_Small_Script Khmer Khojki Khudawadi \
    Kirat_Rai Lao Latin Lepcha Limbu Linear_A Linear_B Lisu Lycian Lydian Mahajani Makasar \
    Malayalam Mandaic Manichaean Marchen Masaram_Gondi Medefaidrin Meetei_Mayek Mende_Kikakui \
    Meroitic_Cursive Meroitic_Hieroglyphs Miao Modi Mongolian Mro Multani Myanmar Nabataean \
    Nag_Mundari Nandinagari New_Tai_Lue Newa Nko Nushu Nyiakeng_Puachue_Hmong Ogham Ol_Chiki \
    Ol_Onal Old_Hungarian Old_Italic Old_North_Arabian Old_Permic Old_Persian Old_Sogdian \
    Old_South_Arabian Old_Turkic Old_Uyghur Oriya Osage Osmanya Pahawh_Hmong Palmyrene \
    Pau_Cin_Hau Phags_Pa Phoenician Psalter_Pahlavi Rejang Runic Samaritan Saurashtra Sharada \
    Shavian Siddham SignWriting Sinhala Sogdian Sora_Sompeng Soyombo Sundanese Sunuwar \
    Syloti_Nagri Syriac Tagalog Tagbanwa Tai_Le Tai_Tham Tai_Viet Takri Tamil Tangsa Tangut \
    Telugu Thaana Thai Tibetan Tifinagh Tirhuta Todhri Toto Tulu_Tigalari Ugaritic Vai Vithkuqi \
    Wancho Warang_Citi Yezidi Yi Zanabazar_Square";
