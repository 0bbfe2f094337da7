//! The names of Unicode's properties, and the engines' own. regex-syntax matches names loosely and
//! keeps its lists to itself, so it cannot tell which an engine would refuse.

/// What going through these lists for one name costs.
pub(super) const STEPS_PER_LOOK_UP: usize = 2_000;

/// Names with spaces between them, and what they mean inside brackets in the `rust` syntax.
type Table = &'static [(&'static str, &'static str)];

pub(super) fn has(names: &str, name: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

pub(super) fn meaning(table: Table, name: &str) -> Option<&'static str> {
    table.iter().find(|(names, _)| has(names, name)).map(|&(_, spelling)| spelling)
}

/// `name` in lower case, without white space, dashes and underscores.
pub(super) fn loose(name: &str) -> String {
    name.to_ascii_lowercase().replace([' ', '\t', '\n', '\x0B', '\x0C', '\r', '-', '_'], "")
}

/// The one of `names` whose [loose] form is `name`.
pub(super) fn find_loose(names: &'static str, name: &str) -> Option<&'static str> {
    names.split(' ').find(|known| {
        let letters = known.bytes().filter(|&byte| byte != b'_');
        letters.map(|byte| byte.to_ascii_lowercase()).eq(name.bytes())
    })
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

pub(super) const OF_STRINGS: &str = "\
    Basic_Emoji Emoji_Keycap_Sequence RGI_Emoji RGI_Emoji_Flag_Sequence \
    RGI_Emoji_Modifier_Sequence RGI_Emoji_Tag_Sequence RGI_Emoji_ZWJ_Sequence";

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

/// PCRE's own properties, in their loose form.
pub(super) const PCRE: Table = &[
    ("l&", r"\p{LC}"),
    ("xan", r"\pL\pN"),
    ("xps xsp", r"\s\u180E"),
    ("xuc", r"$@`\xA0-\x{10FFFF}"),
    ("xwd", r"\pL\pN_"),
    ("graphemelink grlink", r"\p{Grapheme_Link}"),
    ("prependedconcatenationmark pcm", r"\p{PCM}"),
];

/// The POSIX classes that `(*UCP)` widens.
pub(super) const PCRE_POSIX: Table = &[
    ("alnum", r"\pL\pN"),
    ("alpha", r"\pL"),
    ("blank", r"\t\p{Zs}\u180E"),
    ("cntrl", r"\p{Cc}"),
    ("digit", r"\d"),
    ("graph", r"\pL\pM\pN\pP\pS\p{Cf}--[\u061C\u180E\u2066-\u2069]"),
    ("lower", r"\p{Ll}"),
    ("print", r"\pL\pM\pN\pP\pS\p{Cf}\p{Zs}--[\u061C\u2066-\u2069]"),
    ("punct", r"\pP[:punct:]"),
    ("space", r"\s\u180E"),
    ("upper", r"\p{Lu}"),
    ("word", r"\pL\pN_"),
];

/// Java's names that take no prefix.
pub(super) const JAVA: Table = &[
    ("all", r"\p{Any}"),
    ("ASCII", "[:ascii:]"),
    ("Alnum", "[:alnum:]"),
    ("Alpha", "[:alpha:]"),
    ("Blank", "[:blank:]"),
    ("Cntrl", "[:cntrl:]"),
    ("Digit", "[:digit:]"),
    ("Graph", "[:graph:]"),
    ("Lower", "a-z"),
    ("Print", "[:print:]"),
    ("Punct", "[:punct:]"),
    ("Space", "[:space:]"),
    ("Upper", "A-Z"),
    ("XDigit", "[:xdigit:]"),
    ("L1", r"\x00-\xFF"),
    ("LD javaLetterOrDigit", r"\pL\d"),
    ("javaAlphabetic", r"\p{Alpha}"),
    ("javaDefined", r"\p{Assigned}\p{Cs}"),
    ("javaDigit", r"\p{Nd}"),
    ("javaISOControl", r"\p{Cc}"),
    ("javaIdentifierIgnorable", r"\x00-\x08\x0E-\x1B\x7F-\x9F\p{Cf}"),
    ("javaIdeographic", r"\p{Ideo}"),
    (
        "javaJavaIdentifierPart",
        r"\pL\p{Nl}\p{Sc}\p{Pc}\d\p{Mc}\p{Mn}\x00-\x08\x0E-\x1B\x7F-\x9F\p{Cf}",
    ),
    ("javaJavaIdentifierStart", r"\pL\p{Nl}\p{Sc}\p{Pc}"),
    ("javaLetter", r"\pL"),
    ("javaLowerCase", r"\p{Lower}"),
    ("javaMirrored", r"\p{Bidi_M}"),
    ("javaSpaceChar", r"\pZ"),
    ("javaTitleCase", r"\p{gc=Lt}"),
    ("javaUnicodeIdentifierPart", r"\p{IDC}\u2E2F\x00-\x08\x0E-\x1B\x7F-\x9F\p{Cf}"),
    ("javaUnicodeIdentifierStart", r"\p{IDS}\u2E2F"),
    ("javaUpperCase", r"\p{Upper}"),
    ("javaWhitespace", r"\t-\r\x1C-\x1F\pZ--[\xA0\u2007\u202F]"),
];

/// Java's POSIX names under `(?U)` or after `Is`, in upper case.
pub(super) const JAVA_POSIX: Table = &[
    ("ALNUM", r"\p{Alpha}\d"),
    ("ALPHA", r"\p{Alpha}"),
    ("BLANK", r"\t\p{Zs}"),
    ("CNTRL", r"\p{Cc}"),
    ("DIGIT", r"\p{Nd}"),
    ("GRAPH", r"\pL\pM\pN\pP\pS\p{Cf}\p{Co}"),
    ("LOWER", r"\p{Lower}"),
    ("PRINT", r"\pL\pM\pN\pP\pS\p{Cf}\p{Co}\p{Zs}"),
    ("PUNCT", r"\pP"),
    ("SPACE", r"\p{space}"),
    ("UPPER", r"\p{Upper}"),
    ("XDIGIT", r"\d\p{Hex}"),
];

/// Java's other names after `Is`, in upper case.
pub(super) const JAVA_BINARY: Table = &[
    ("ALPHABETIC", r"\p{Alpha}"),
    ("ASSIGNED", r"\p{Assigned}\p{Cs}"),
    ("CONTROL", r"\p{Cc}"),
    ("HEXDIGIT HEX_DIGIT", r"\d\p{Hex}"),
    ("IDEOGRAPHIC", r"\p{Ideo}"),
    ("JOINCONTROL JOIN_CONTROL", r"\p{Join_C}"),
    ("LETTER", r"\pL"),
    ("LOWERCASE", r"\p{Lower}"),
    ("NONCHARACTERCODEPOINT NONCHARACTER_CODE_POINT", r"\p{NChar}"),
    ("PUNCTUATION", r"\pP"),
    ("TITLECASE", r"\p{gc=Lt}"),
    ("UPPERCASE", r"\p{Upper}"),
    ("WHITESPACE WHITE_SPACE", r"\p{space}"),
    ("WORD", r"\w\p{Pc}"),
];

/// The blocks that patterns name most, in their loose form. regex-syntax has none.
pub(super) const BLOCKS: Table = &[
    ("basiclatin", r"\u0000-\u007F"),
    ("latin1supplement", r"\u0080-\u00FF"),
    ("latinextendeda", r"\u0100-\u017F"),
    ("latinextendedb", r"\u0180-\u024F"),
    ("combiningdiacriticalmarks", r"\u0300-\u036F"),
    ("greek greekandcoptic", r"\u0370-\u03FF"),
    ("cyrillic", r"\u0400-\u04FF"),
    ("hebrew", r"\u0590-\u05FF"),
    ("arabic", r"\u0600-\u06FF"),
    ("devanagari", r"\u0900-\u097F"),
    ("thai", r"\u0E00-\u0E7F"),
    ("generalpunctuation", r"\u2000-\u206F"),
    ("cjksymbolsandpunctuation", r"\u3000-\u303F"),
    ("hiragana", r"\u3040-\u309F"),
    ("katakana", r"\u30A0-\u30FF"),
    ("cjkunifiedideographs", r"\u4E00-\u9FFF"),
    ("hangulsyllables", r"\uAC00-\uD7AF"),
    ("halfwidthandfullwidthforms", r"\uFF00-\uFFEF"),
];
