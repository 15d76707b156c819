//! The source code that is read. Every character must fit this grammar, and nothing is evaluated.
//!
//! The first alternative that fits is taken, so their order matters. What stands in `quiet!` does not
//! move the place that an error points at.

use super::names::{self, Function};
use super::{Code, Content, Declaration, Item};
use crate::notation::bytes::reading::Confidence::{Certain, Likely};

/// How deep calls and lists may stand in each other.
const DEEPEST: u8 = 4;

peg::parser! { pub grammar code() for str {
    pub rule paste() -> Code<'input>
        = "#define " _ name() code:whole(<value(0)>) { code }
        / _ code:statement() { code }
        / whole(<labelled()>)
        / ((_ preamble())+ / "//") _ code:statement() { code }
        / (comment() _)+ &"0x" code:whole(<bare_items()>) { code }
    rule statement() -> Code<'input>
        = whole(<assignment()>)
        / whole(<value(0)>)
        / whole(<initializer()>)
        / whole(<labelled()>)
        / whole(<unenclosed()>)
    rule whole(code: rule<Code<'input>>) -> Code<'input>
        = code:code() ([';' | ','] _)? other_variable()* ![_] { code }
    // Another variable, such as the length that xxd -i adds, leaves the bytes as they are.
    rule other_variable() = name() name()+ "=" [^';' | '{' | '[' | '"' | '\'']* (";" _ / ![_])
    rule preamble() = quiet!{other_variable() / line_number() / prompt() " " command()?}
    rule line_number() = digit()+ (": " / "  ") &word()
    rule prompt() = ">"+ / ['$' | '+' | '='] / "In [" digit()+ "]:" / "(gdb)" / "(lldb)"
    rule command() = !(hex_byte() " ") word() [^'\n' | '=' | '[' | '{' | '"' | '\'']* "\n"

    // data = [1, 2]    uint8_t data = 0x01;
    rule assignment() -> Code<'input>
        = head:declaration() equals() code:(value(0) / tuple()) leftover()* { code.declared(head) }
        / head:declaration() "=" _ &("0x" / item() ";") item:item() !(";" _ [_])
            {? Code::of_items(vec![item]).declared(head).if_typed() }
    rule equals() = quiet!{second_target()?} [':' | '+']? "=" ">"? _
    rule second_target() = "," _ name() / "=" _ name() &"=" / "{ get; }" _
    rule leftover() = quiet!{[';' | '；' | '.' | '}' | '\\'] _ / "(" digit()+ " bytes)" / "/*" [_]*}
    // std::vector<uint8_t> data{1, 2}    std::string data("\x01")
    rule initializer() -> Code<'input>
        = head:declaration() &"{" code:list(0) { code.declared(head) }
        / head:declaration() quiet!{['(' | '{'] &['{' | '"']} code:(list(0) / string()) [')' | '}'] _
            {? if head.kind.contains("string") { Ok(code) } else { code.declared(head).if_typed() } }

    rule declaration() -> Declaration<'input> = (attribute() _)* head:declarator() { head }
    rule declarator() -> Declaration<'input>
        // Dim data() As Byte
        = "Dim " name() "() As " kind:$(name()) { Declaration::of_type(kind) }
        // data: [u8; 2]
        / name()+ ":" !"=" _ kind:$(type_part()+) { Declaration::of_type(kind) }
        // let data    var data []byte
        / ("let " / "var " / "val ") _ "mut "? name() kind:$(type_part()*)
            { Declaration { has_a_keyword: true, ..Declaration::of_type(kind) } }
        // (uint8_t *) data
        / "(" kind:$(type_part()+) ")" _ name() { Declaration::of_type(kind) }
        // const uint8_t data[2]    data
        / kind:$((type_part() &(type_sign()* name()))*) name() brackets:$(type_sign()*)
            { Declaration { brackets, ..Declaration::of_type(kind) } }
    rule type_part() = type_sign() / name()
    rule type_sign() = (length() / parameters() / ['*' | '&'] !"=" / "'static" / attribute()) _
    rule length() = "[" ("," / [^'[' | ']' | ',' | '=']*) "]"
    rule parameters() = "<" [^'<' | '>' | '=']* ">"
    rule attribute()
        = "PROGMEM"
        / "extern \"C\""
        / ("[[" word() / attribute_name() "(") [^';' | '=' | ' ']+
    rule attribute_name()
        = "__attribute__" / "__aligned" / "__declspec" / "alignas" / "_Alignas" / "pub"

    // TX: [1, 2]    12:00:01 sent b'\x01'
    rule labelled() -> Code<'input>
        = label:$((label_word() [' ' | '\n']+ / label_word() &list_or_bytes())+) code:value(0)
            {? names::is_a_label(label).then(|| code.labelled(label)).ok_or("a label") }
    rule label_word() = quiet!{label_part()+}
    rule label_part()
        = "[" (word() / digit()+) "]"
        / "(" digit()+ "):"
        / !list_or_bytes() [c if c.is_alphanumeric() || "_.:/->#".contains(c)]
    rule list_or_bytes() = "[" / "b'" / "b\""

    // 0x01, 0x02 // a comment    \x01A
    rule unenclosed() -> Code<'input>
        = &("0x" [c if !"/#|&~-'".contains(c)]* [_]) code:bare_items() { code }
        / &"\\x" bytes:(![' ' | ',' | '\n'] byte:plain_letter() { byte })+ _
            { Content::Bytes(bytes, Likely).into() }
    rule bare_items() -> Code<'input> = items:items() { Code::of_items(items).in_a_statement() }

    rule value(depth: u8) -> Code<'input>
        = within(depth) code:(typed_value(depth) / plain_value(depth) / call(depth))
            kind:$(conversion()?) { code.of_type(kind) }
    rule typed_value(depth: u8) -> Code<'input>
        // new byte[] {1, 2}    []byte{1, 2}
        = (allocation() / &"[") kind:$(type_part()+) ("()" _)? &"{" code:list(depth)
            { code.declared(Declaration::of_type(kind)) }
        // std::array<uint8_t, 2>{1, 2}
        / kind:$(name() type_sign()+) &"{" code:list(depth)
            { code.declared(Declaration::of_type(kind)) }
        // [UInt8]([1, 2])
        / kind:$(name()? type_sign()+) "(" _ code:list(depth) ")" _
            {? code.made_by(kind).if_typed() }
        // (uint8_t[]){1, 2}
        / "(" _ kind:$(type_part()+) ")" _ code:(list(depth) / string()) { code.of_type(kind) }
        // A console shows the length first, as in Uint8Array(2) [1, 2].
        / kind:$(name()?) quiet!{"(" digit()+ ") "} code:list(depth) { code.made_by(kind) }
    rule plain_value(depth: u8) -> Code<'input>
        = ("&" / "vec!")? code:list(depth) { code }
        / (['*' | '$'] / "u" &"'" / quiet!{address()})? code:string() { code }
        / ("(" _ &"b" / "F(") code:string() ")" _ { code }
    rule allocation() = ("new " / "New " / "stackalloc ") _
    // A debugger shows where a string is, as in 0x7ffe10 <buffer> "\x01".
    rule address() = "0x" hex_byte()*<2,> " " ("<" word() "> ")?
    rule conversion() = "as " _ "["? type_name() "]"? _ / ".astype(" type_name() ")" _
    rule within(depth: u8) = {? (depth < DEEPEST).then_some(()).ok_or("fewer brackets") }
    rule type_name() = ['"' | '\'']? name:$(name()+) ['"' | '\'']?
        {? names::of_a_type(name).map(drop).ok_or("a type") }

    // bytes.fromhex("0102")    Buffer.from("0102", "hex")    byteArrayOf(1, 2)    bytes([1, 2])
    rule call(depth: u8) -> Code<'input>
        = function(Function::DecodesHex) code:hex_string() ")" _ { code }
        / function(Function::Converts) code:hex_string() "," _ ("'hex'" / "\"hex\"") _ ")" _ { code }
        / name:function(Function::ListsItems) items:items() ")" _
            { Code::of_items(items).made_by(name) }
        / name:function(Function::Converts) type_code()? !['"' | '\''] code:argument(depth)
            kind:$(("," _ "dtype="? type_name() _)?) ")" _ { code.made_by(name).of_type(kind) }
        / function(Function::TakesBytes) code:argument(depth) ")" _ { code.in_a_statement() }
    rule type_code() = ("'B'," / "\"B\"," / "bytes:") _
    rule argument(depth: u8) -> Code<'input> = value(depth + 1) / tuple()
    rule function(kind: Function) -> &'input str = ("new " _)? name:$("[]"? name() "!"?) "(" _
        {? (names::function(name) == Some(kind)).then_some(name).ok_or("a known function") }

    // [0xFF; 4]    {1, 2}    [[1, 2], [3, 4]]    {01 0B}
    rule list(depth: u8) -> Code<'input>
        = "[" _ item:item() ";" _ !"0" times:$(digit()*<1,5>) _ "]" _
            { Code::of_items(vec![item; times.parse().unwrap_or(0)]).in_a_statement() }
        / items:rows(depth) { Code::of_items(items) }
        / quiet!{['{' | '['] _ bytes:hex_list() ['}' | ']'] _ { Content::Bytes(bytes, Certain).into() }}
    // This is no valid code, so a 0x or a byte such as 0B must show that it is hex.
    rule hex_list() -> Vec<u8>
        = ("0x" byte:hex_item() { byte })+
        / (byte:assembler_byte() _ comma()? { byte })+
        / &((!surely_hex() hex_item())* surely_hex()) bytes:hex_item()+ { bytes }
    rule assembler_byte() -> u8 = "$" byte:hex_byte() { byte } / byte:hex_byte() "h" { byte }
    rule surely_hex() = "\""? digit() word()
    rule hex_item() -> u8 = "\""? byte:hex_byte() !(word() / digit()) "\""? _ comma()? { byte }
    rule hex_byte() -> u8 = digits:$([c if c.is_ascii_hexdigit()]*<2>)
        {? u8::from_str_radix(digits, 16).or(Err("hex")) }
    rule rows(depth: u8) -> Vec<Item<'input>>
        = "{" _ items:row(depth) "}" _ { items }
        / "[" _ items:row(depth) "]" _ { items }
    rule row(depth: u8) -> Vec<Item<'input>>
        = item() **<3,> (";" _)
        / items()
        / within(depth) rows:(rows(depth + 1) ++ comma()) comma()? { rows.concat() }
    rule tuple() -> Code<'input>
        = "(" _ !("0" digit()) &(item() ",") items:items() ")" _ { Code::of_items(items) }
    rule items() -> Vec<Item<'input>> = items:(item() ++ comma()) comma()? { items }
    rule comma() = [',' | '，'] _

    // 156    -100    0x9Cu8    (byte)0x9C    'A'    '\x9c'
    rule item() -> Item<'input>
        = cast:$(("(" _ type_name() ")" _)?) start:position!() value:(number() / character())
            suffix:$(suffix()) !word() end:position!() ".toByte()"? _
            { Item { place: start..end, value, kind: if cast.is_empty() { suffix } else { cast } } }
    rule character() -> i128
        = "'" &"0x" number:number() "'" { number }
        / "'" !"'" byte:plain_letter() "'" { byte.into() }
    rule suffix() = ['u' | 'i'] ("8" / "16" / "32" / "64") / ['u' | 'U' | 'l' | 'L']*
    rule number() -> i128 = "-" value:magnitude() !['u' | 'U'] { -value } / magnitude()
    rule magnitude() -> i128
        = "0" ['x' | 'X'] value:digits(16) { value }
        / "0" ['b' | 'B'] value:digits(2) { value }
        / "0o" value:digits(8) { value }
        / &digit() value:digits(10) { value }
    rule digits(radix: u32) -> i128 = digits:$([c if c.is_digit(radix) || c == '_']+)
        {? i128::from_str_radix(&digits.replace('_', ""), radix).or(Err("a number")) }

    // b'\x01A'    "\x01A"
    rule string() -> Code<'input>
        = mark:['b' | 'B']? start:position!() bytes:quoted(mark.is_some()) end:position!() _
            { Content::Text { bytes, place: start..end, has_a_b: mark.is_some() }.into() }
    rule quoted(has_a_b: bool) -> Vec<u8>
        = "'" bytes:(!"'" byte:letter(has_a_b) { byte })* "'" { bytes }
        / "\"" bytes:(!"\"" byte:letter(has_a_b) { byte })* "\"" { bytes }
    // No b stands before its quotes.
    rule plain_letter() -> u8 = letter(false)
    rule letter(has_a_b: bool) -> u8
        = "\\x" byte:hex_byte() { byte }
        / "\\" digits:$(['0'..='7']*<1,3>) {? u8::from_str_radix(digits, 8).or(Err("a byte")) }
        / "\\" byte:escaped() { byte }
        // In bytes, Python keeps the backslash of an escape that it does not know.
        / "\\" !['x' | '0'..='7' | '\n'] {? has_a_b.then_some(b'\\').ok_or("an escape") }
        / !['\\' | '\n'] letter:[c if c.is_ascii()] { letter as u8 }
    rule escaped() -> u8
        = "a" { 7 } / "b" { 8 } / "t" { 9 } / "n" { 10 } / "v" { 11 } / "f" { 12 } / "r" { 13 }
        / sign:['\\' | '\'' | '"'] { sign as u8 }
    rule hex_string() -> Code<'input>
        = "b"? ['"' | '\''] digits:$([^'"' | '\'']*) ['"' | '\''] _ {?
            let bytes = hex::decode(digits.replace([' ', '\n'], "")).or(Err("hex"))?;
            Ok(Content::Bytes(bytes, Certain).into())
        }

    rule name() = "$" digit()+ _ / !attribute() ['$' | '.']? word() ++ ("::" / "." / "()." / "->") _
    rule word() = [c if c.is_alphabetic() || c == '_'] [c if c.is_alphanumeric() || c == '_']*
    rule digit() = ['0'..='9']
    rule _ = quiet!{([c if c.is_whitespace()] / comment())*}
    // The preprocessor's #if could leave items out, so it is no comment.
    rule comment()
        = ("//" / "```" / "#" !("if" / "el" / "endif")) [^'\n']*
        / "/*" (!"*/" [_])* "*/"
}}
