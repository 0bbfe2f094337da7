"""The patterns that the engines are asked about.

Listed families are what a release changed. Most generated ones respell a shape that some engine gets
wrong, since engines normalise before they optimise, and a guard must not depend on a spelling.
"""

import re
from dataclasses import dataclass
from itertools import product
from random import choice


@dataclass
class Listed:
    name: str
    texts: list
    # Patterns with white space between them. `␣` is a space in one.
    source: str
    # The percentage of those that the engine takes which must not be refused as unsupported.
    least_read: int = 100

    def patterns(self, _count):
        return [pattern.replace("␣", " ") for pattern in self.source.split()]


@dataclass
class Generated:
    name: str
    texts: list
    # A grammar. Each name has its alternatives, with white space between them. `«name»` is one of
    # those, `ε` is nothing, and a pattern is `«start»`.
    rules: dict
    least_read: int = 30

    def expand(self, text, depth=0):
        def one(name):
            options = self.rules[name[1]].split()
            if depth >= 5:
                # A rule that has no plain alternative must lead out of any recursion by its first.
                options = [option for option in options if "«" not in option] or options[:1]
            return self.expand(choice(options), depth + 1)

        return re.sub(r"«(\w+)»", one, text).replace("ε", "").replace("␣", " ")

    def patterns(self, count):
        return list(dict.fromkeys(self.expand("«start»") for _ in range(count)))


def strings(letters, longest):
    return ["".join(text) for length in range(longest + 1) for text in product(letters, repeat=length)]


def backreferences(start, reference, group="(?:"):
    return Generated("backreferences", strings("ab", 4) + "A aA Aa AA aB bB abAB aAb Aab".split(), dict(
        start=start,
        body="«set»«x»«use» «x»«set»«x»«use»«x» «set»«set»«x»«use»«use» «set»«x»«set»«use»«x»«use» "
        "(?:«body»)«count» (?:«body»|«x») «use»«set»«x» «set»(?:«use»|«set»)«use» («body»)«use»",
        set="(«few») («few») («few») («few»)«count» (?:(«few»)|«x») (?:«x»«set»«x»)«count» «opener»«x»«set») "
        "(«set»«few») («few»«use»?) (?:«set»|«set»)",
        few="a a|b [ab] a? ab|a a|ab |b a?? [ab]{1,2} ^|a (?!b).|b a(?=b)|b \\b|a [aA]",
        use="«reference» «reference» «reference»«count» (?:«x»«reference») (?:(?!«reference»).)* (?=«reference») "
        "(?<=«reference») (?<!«reference») (?:«reference»|b) «opener»«use»«x») («reference»)",
        reference=reference,
        opener=f"(?: (?= (?! (?<= {group}",
        x="ε ε ε a b .* .*? [ab] b? $ a+",
        count="? ? ?? * + {2} {0,2} *? {0}",
    ))


CASED = [a + b for letters in ["kK\u212a", "sSſ", "iIİı", "ßẞ", "σςΣ", "ǅǆǄ", "𐐀𐐨"] for a in letters for b in letters]


def caseless_references(start):
    return Generated("backreferences that ignore case", CASED, dict(
        start=start, letters="[kK\u212a] [sSſ] [iIİı] [ßẞ] [σςΣ] [ǅǆǄ] k ſ ı ẞ (?:𐐀|𐐨)"
    ))


def references_in_pairs(start):
    """The searches of node and Java also start between the halves of a surrogate pair."""
    return Generated("backreferences inside a surrogate pair", ["", "a", "😀", "a😀", "😀a", "a😀a", "aa", "😀😀"], dict(
        start=start,
        row="«x»«set»«x»«use»«x» «x»«use»«set»«x» «x»(«x»«use»)«x»",
        set=r"(a)? () (a?) (a|) (?:(a)|) (\B) (?=(a?))",
        use=r"«one» «one» (?!«one») (?=«one») (?<!«one») (?<=«one») «one»? (?:«one»|a)",
        one=r"\1 \1 (?:\1) (?i:\1)",
        x=r"ε ε ε \B (?!a) (?<!a) (?!^)(?!$) . a",
    ), 10)


def soup(start):
    """Pieces of every engine's grammar in any order, for the changes that no release note names."""
    return Generated("soup", ["", *"aAb1 -_{\n\r\u212aſé\u0e31😀", "aa", "ab", "aB", "a\n", "a1", "a-", "éa", "a😀a"], dict(
        start=start,
        row="«item» «item»«item» «item»«item» «item»«item»«item» «item»|«row»",
        item="«atom» «atom» «atom»«count» «atom»«count» «opener»«row») «opener»«row»)«count» «flags» «stray»",
        atom=r"a a b A 1 é k ſ 😀 . ^ $ - ␣ «escape» «escape» [«members»] [«members»] [^«members»]",
        escape=r"\d \D \w \W \s \S \h \v \b \B \A \Z \z \R \N \n \e \0 \1 \01 \141 \x61 \x6 \x{61} \u0061 \u{61} \o{141} "
        r"\cA \c1 \- \_ \␣ \k \k<n> \g1 \Qa\E \E \pL \p{Lu} \P{Ll} \p{IsL} \p{Latin} \p{sc=Latn} \p{Alpha} \p{L&}",
        members="«member» «member»«member» «member»«member»«member»",
        member=r"a b a-z A-Z é ſ - ^ ] [ & && -- || ~~ ␣ «escape» «escape» [:alpha:] [:^lower:] [a] [^b] 😀 \x00-\x7f",
        count="* + ? *? +? ?? *+ ?+ {2} {1,2} {0} {,2} {1,} {,} {␣1} {1,␣2} {2}+ {2}? {01}",
        opener="( ( (?: (?: (?= (?! (?<= (?<! (?> (?<n> (?P<n> (?'n' (?i: (?-i: (?s: (?m: (?x: (?a: (?u: (?|",
        flags="(?i) (?m) (?s) (?x) (?xx) (?U) (?u) (?a) (?n) (?d) (?-i) (?^) (?#c) (?) (?J)",
        stray="{ } ] ) * \\ #",
    ))


JAVASCRIPT = [
    Listed("releases", ["", "a", "A", "ab", "Ab", "aB", "aa", "bb", "\n", "a\nb", "ſ", "\u212a"], r"""
        /(?i:a)b/ /(?-i:a)b/i /(?i-s:a.)/s /(?s:.)/ /(?m:^b)/ /(?m:a$)/u /(?i-:a)/ /(?-:a)/ /(?ii:a)/ /(?i-i:a)/
        /(?i)a/ /(?x:a)/ /(?u:a)/ /(?i:[a-z])/u /(?i:\p{Lu})/u /(?i:a)+/ /(?i:(?-i:a)b)/ /(?ims:a)/v /(?i:a)(?:\w)/u
        /(?<n>a)|(?<n>b)/ /(?:(?<n>a)|(?<n>b))\k<n>/ /(?<n>a)(?<n>b)/ /(?<n>a|(?<n>b))/ /(?:(?<n>a)|b)(?<n>b)/
        /(?<n>a)|(?:b|(?<n>b))|(?<n>A)/ /(?<n>a)|(?<n>b)(?<n>b)/ /[\w.-]+/v /[\w.\-]+/v
    """),
    Generated("modifiers", strings("aAk\u212a", 2) + ["ſ", "S", "\n", "a\n", "\na", "-", "ab", "AB", "aB"], dict(
        start="/«row»/«flags»",
        row="«item» «item»«item» «item»|«item» «item»|«item»|«item» «item»«item»|«item»«item»",
        item="«leaf» «leaf» (?«change»:«row») (?«change»:«row») (?«change»:«row»)«count» (?:«row») (?=«row»)",
        leaf=r"a A k ab aB [a-k] [^a] [^k] \w \W [\w] [^\W] \b \B . ^ $ \p{Lu} \P{Lu} \u212a",
        change="i i i -i -i s m -s -m im-s",
        count="? * + {2}",
        flags="ε i u iu v iv ms",
    )),
    Generated("class sets", ["", *"aAbBkK\u212asSſ1-éÉ😀", "aa", "a1"], dict(
        start="/«class»«count»/«flags» /«named»«count»/«flags» /«class»|«class»/«flags»",
        operand="«character» «character» «named» «class» «class»",
        character=r"a A \x61 k \u212a ſ é 1",
        named=r"\w \W \d \D \S \p{ASCII} \P{ASCII} \p{Lu} \P{Lu} \P{Ll} \p{Any} \P{Any} \p{AHex} \P{Assigned}",
        inside="a-z ε «operand» «operand»«operand» A-Z«operand» «operand»--«operand» «operand»&&«operand» "
        "«operand»--«operand»--«operand»",
        count="ε ε ε * {2}",
        flags="iv iv iv v",
        **{"class": "[«inside»] [«inside»] [^«inside»]"},
    )),
    backreferences("/«body»/ /«body»/ /«body»/i /^(?:«body»)$/u", r"\1 \1 \1 \2"),
    caseless_references(r"/(«letters»)\1/i /(«letters»)\1/iu /(«letters»)(?i:\1)/u /(«letters»)(?i:\1)/"),
    references_in_pairs(r"/«row»/ /«row»/u /«row»/iu /«row»/v /(?<n>«row»\k<n>)/u"),
    soup("/«row»/ /«row»/i /«row»/u /«row»/iu /«row»/v /«row»/iv /«row»/ms"),
]

PYTHON = [
    Listed("releases", ["", " ", "a", "a\n", "ab"], r"\B \b a\z a\Z [\z] (?a)\B \B|a ^\B$ a\Bb (?!\B) \z*"),
    Generated("a leading class under its own flags", ["", *"a-é٣\x1c\xa0", "aé", "éa", "éb", "-a", "éé"], dict(
        start="«scoped»«x» «x»«scoped» «scoped»|«row» «row»|«scoped» («scoped»)«x» (?:«scoped»«x») (?i)«scoped» "
        "(?a)«x»(?u:«row»)«x» (?a)(?u:«row»)|«row» (?s:«scoped») «scoped»«count»",
        scoped="(?a:«row») (?a:«row») (?ai:«row») (?a:«scoped»)",
        row="«item» «item»«x» «item»|«item» «item»|«row» «item»a|«item»b «x»«item»",
        item="«leaf» «leaf» «leaf» (?:«row») («row») «leaf»«count» (?s:«row»)",
        leaf=r"\W \W \w \D \d \S \s [\W] [^\w] [^\W] [a\W] [^a\d] a - [ab] [^a] .",
        x="ε ε a b (?:) (?#c) () a? ^",
        count="? + {1} {2}",
    )),
    Generated("case beyond U+FFFF", [*"aAŉʼǰßᾲᾺῲſ\u212akéÉ𐐀𐐨0"], dict(
        start="(?i)«item» (?i)«item» (?ai)«item» (?i:«item») (?i)«item»|«item» (?i)x?(?:«item»|0)",
        item="[«member»] [^«member»] [«member»«member»] «letter»",
        member="«low»-«high» «low»-«high» «letter» ŉ \\w",
        low=r"\x00 b \x80 \u0149 \u014a \u0200 \u02bc \u02bd \u1fb5 \u1ff5 \u2000 \U00010000 𐐨",
        high=r"\uffff \U00010000 \U00010427 \U0010ffff",
        letter=r"𐐀 𐐨 \U00010400 0 a",
    )),
    backreferences("«body» «body» (?i)«body»", r"\1 \1 \1 \2 (?i:\1)", "(?>"),
    caseless_references(r"(?i)(«letters»)\1 («letters»)(?i:\1) (?a)(«letters»)(?i:\1)"),
    soup("«row» «row» (?i)«row» (?a)«row» (?x)«row»"),
]

PCRE = [
    Listed("counts and braces", ["", "a", "aa", "aaaa", "A", "a{,3}", "a{1, 3}", "a{,}", "\0", "\0z"], r"""
        a{,3} a{1,␣3} a{␣2␣} a{␣,␣2} a{2␣,} a{,} a{␣} a{1␣2} {,3} a{,3}? a{,3}+ a{,65536} (?x)a{1,␣3} a*{,3} \N{,2}
        \N{␣2} \x{␣41␣} \o{␣101} \N{␣U+41␣} \N{U+␣41} \x{4␣1} (a)\g{␣1␣} (a)\g{␣-1} (?<n>a)\k{␣n␣} (?<n>a)\g{␣n␣}
        (?<n>a)\k<␣n> \x \xz [\x] \x0 \p{␣^Lu} \p{^␣Lu} \p{␣Lu␣} [\k] [\g] [\N{U+41}] [\8]
        (?xx)[\d␣-Z] (?xx)[\d-␣] (?xx)[\d␣-␣] [[:digit:]\E-H] (?<a23456789012345678901234567890123>a)
    """),
    Listed("look-behind", ["a", "ba", "bba", "cba", "bca", "\r\na", "c"], r"""
        (?<=b?)a (?<=^b{1,2})a (?<=c(b|bb))a (?<!(?:b|bc))a (?<=b{1,255})a (?<=b{1,256})a (?<=b+)a (?<=b{300}|c)a
        (?<=b{300}|c?)a (?<=(b{300}))a (?<=(b{300}|c))a (?<=\R)a (?<=b(?=c+)c?)a (?<=(?<=c?)b?)a (?<=b{2,2}?)a (?<=(?:^)*)a
    """),
    Generated("look-behind of several lengths", strings("ab", 4), dict(
        start="«look»«x» «x»«look»«x» «x»«look»",
        look="(?<=«row») (?<!«row»)",
        row="«item» «item»«item» «item»«item»«item» «item»|«item»«item»",
        item="«leaf» «leaf»«count» «leaf»«count» (?:«row») (?:«row»)«count» (?>«row») (?=«row») (?!«row») «look» ^ $ \\b",
        leaf="a b . [ab]",
        count="? ?? {0,2} {1,2} {2} ?+ {1,2}+ {0}",
        x="ε a b .* $ ^",
    )),
    Generated("classes and their options", [*"aAkK\u212aſǅé٣Ａｇ_‿\u0301\xa0²ª$", "a\u0301", "aé"], dict(
        start="«mode»«flags»«leaf» «mode»«flags»«leaf» «mode»«flags»«flags»«leaf»",
        mode="(*UCP) (*UCP) (*UCP) ε (*UCP)(*CASELESS_RESTRICT)",
        flags="ε ε (?i) (?i) (?a) (?aD) (?aS) (?aW) (?aP) (?aT) (?-aP) (?-aT) (?-a) (?ir) (?-r) (?^) (?^i) (?aWi)",
        leaf=r"«named» [«named»] [^«named»] [«posix»] [^«posix»] a\b a\B [[:<:]]. k ſ [j-l] [^k] \x{212a} é",
        named=r"\w \W \d \s \S \p{Xwd} \p{Lu} \p{Ll} \P{Lt} \p{Upper} \p{L&}",
        posix="[:word:] [:^word:] [:xdigit:] [:digit:] [:lower:] [:^upper:] [:alpha:] [:space:] [:punct:]",
    ), 90),
    Generated("extended classes", [*"abcAB1_ é-]"], dict(
        start="(?[«sum»]) (?[␣«sum»␣])+ (?i)(?[«sum»]) (?x)(?[«sum»])",
        sum="«term» «term»«operator»«term» «term»«operator»«term»«operator»«term» «term»␣«operator»␣«sum»",
        term=r"[ab] [b-c] [^a] [a␣1] []a] \w \d \p{Lu} [:alpha:] [:^digit:] \x61 \- !«term» («sum») «term» «wrong»",
        wrong=r"[a] [a] [a] a () \b \1 [a][b] \Qa\E \E[a]",
        operator="+ | - & & ^",
    ), 90),
    Generated("a look-ahead for the first character", strings("abA", 2) + ["aba", "bab", "é", "éé"], dict(
        start="«flags»«look»«gap»«a»«x» «flags»«look»«a»«x» «flags»«look»«gap»(?:«a»|«a») «flags»(?:«look»«gap»|«look»)«a» "
        "«flags»«look»«x» «flags»(«look»«gap»)«a» «flags»«gap»«look»«gap»«a»",
        look="(?=«a») (?=«a»«x») (?=«a»|«a») (?:«look») «look»«look» (?!b)«look» \\b«look» (*pla:«a») (?=«look») (?=(«a»))\\1?",
        a=r"a a A [a] [a-a] [aA] [A] \x61 \Qa\E (?:«a») («a») (?i:«a») «a»{1} (?:«a»)+ (?>«a») [\x61] é [é]",
        gap="b? b* (?:b|) .?? ε (?:) b{0} [ab]* \\b",
        x="ε ε b b? $",
        flags="ε ε ε (?i)",
    )),
    Generated("loops that are made possessive", strings("a1 \r\x85\xa0", 2) + ["_‿", "αα", "\u180e\u180e"], dict(
        start="«mode»«loop»«gap»«next»",
        mode="ε ε (*UCP) (?s) (*UCP)(?aS) (*UCP)(?aD) (?i)",
        loop="«leaf»«count» («leaf»«count») (?:«leaf»«count»|b) (?:«leaf»)«count»",
        next="«leaf» «leaf» («leaf») (?:b|«leaf») «leaf»+ (?:b)?+«leaf» (?>b|)«leaf» (?=«leaf»).",
        leaf=r". \N \R \s \S \h \v \H \V \w \W \d \D a \PL \PN \P{Lu} \p{^L} \p{Xan} \p{Xwd} \p{Xsp} \p{Pc} \p{Cf} "
        r"\p{Greek} \P{Greek} \p{sc=Greek} [\s] [\S] [\PL] [\h] [^\s] [^\pL] [[:space:]] [[:^alpha:]] [[:^digit:]] [\w]",
        count="* + ? *? {1,2}",
        gap="ε ε b? (?:) (?#c) \\E",
    )),
    Generated("negated classes in brackets", [*"a1 -éĀā٣\u2003"], dict(
        start="«mode»[«members»] «mode»[^«members»]",
        mode="ε ε (*UCP) (?i) (*UCP)(?aW) (*UCP)(?aP)",
        members="«member» «member»«member» «member»«member» «member»«member»«member»",
        member=r"\W \S \D \w \d [:alpha:] [:^alpha:] [:^ascii:] [:^xdigit:] [:xdigit:] \p{Lu} \P{Lu} \pN \h \H a Ā \E",
    )),
    backreferences("«body» «body» (?i)«body» (?|«body»|«body»)", r"\1 \1 \g1 \2 \g{-1} (?i:\1)", "(?>"),
    caseless_references(r"(?i)(«letters»)\1 («letters»)(?i:\1) («letters»)(?ir:\1) (*UCP)(«letters»)(?i:\1)"),
    soup("«row» «row» (?i)«row» (*UCP)«row» (*UCP)(?i)«row» (?x)«row»"),
]

JAVA = [
    Listed("releases", ["café", "caf", "é", "e\u0301", "é\u0301", "_\u0301", "٣", "😀", "#", "🏻", "👍", "©", "aa", "aa1"], r"""
        caf\b caf\B \b \B ^.\b ^.\B ^..\b (?U)caf\b (?U)^.\b \bé \p{IsEmoji} \p{IsEmoji_Presentation} \P{IsEmoji_Modifier}
        \p{IsEmoji_Modifier_Base} \p{Isemoji_component} \p{IsExtended_Pictographic} \p{Emoji} \p{IsEmojiPresentation}
        (?U)\p{Emoji} (a)\11 (a)\2? (?<n>a)\k<n> \k<n>(?<n>a) (a)()()()()()()()()()(a)?\11
    """),
    backreferences("«body» «body» (?i)«body»", r"\1 \1 \1 \2 (?i:\1)", "(?>"),
    caseless_references(r"(?iu)(«letters»)\1 («letters»)(?iu:\1) («letters»)(?i:\1)"),
    references_in_pairs("«row»"),
    soup("«row» «row» (?i)«row» (?iu)«row» (?U)«row» (?x)«row»"),
]

GO = [
    Listed("releases", [*"aA1α\u212a\u0378\0𐌀!"], r"""
        (?<n>a) (?P<n>a) (?<n>a)|(?<n>A) (?<=a) (?<>a) \p{C} \pC \P{C} \p{Cn} \p{LC} \p{lc} \p{Assigned} \p{^Assigned}
        \p{ASCII} (?i)\p{ASCII} (?i)\P{ascii} \p{Letter} \p{uppercase␣letter} \p{lu} \pl \p{greek} \p{Grek} \p{any}
        \p{Other} \p{punct} \p{digit} \p{Alphabetic} \p{Old_Italic} \p{olditalic} (?i)\p{LC} \p{Surrogate}
    """),
    Generated("alternatives that start alike", strings("aAb", 2) + "xa xA xab xAb aab AAb aAb é É éb Éb k K kb".split(), dict(
        start="«choices» «choices» «choices» x?(?:«choices»)b? («choices») (?i)«choices»",
        choices="«row»|«row» «row»|«row» «row»|«row»|«row» x«row»|x«row» .«row»|.«row» «row»|(?:«choices») "
        "x«row»|[x]«row»|x«row» «é»«x»|«é»«x»",
        row="«a»«x» «a»«x» «a»«x» «a»«a»«x» «a»{2}«x» (?:«a»«x»)«x» (?:«choices»)«x» b",
        a=r"A A [A] [A-A] \x41 \QA\E (?:A) (?:A|A) [Aa] [Aa] (?i:a) (?i:[a]) (?:a|A) (?-i:A) a (A) A{1} [Aa]{1}",
        é="É [É] [Éé] (?i:é) (?:é|É) é K (?i:k) [Kk]",
        x="ε ε b . b? (?i:b) (?:) 1 (?i:1)",
    )),
    soup("«row» «row» (?i)«row»"),
]

FAMILIES = {"javascript": JAVASCRIPT, "python": PYTHON, "pcre": PCRE, "java": JAVA, "go": GO}
