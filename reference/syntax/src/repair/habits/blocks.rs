//! The blocks of Python and Lua. An `if` with all its branches is one mistake.

use super::keywords::{Meaning, foreign_keyword};
use crate::Fix;
use crate::lexer::{Keyword, Tok, Tokens};
use crate::parser::Stop;
use crate::repair::edit::{Advice, Repair, Splice};

const ELSE: Tok = Tok::Keyword(Keyword::Else);

/// The same edits, of the tokens and of the text.
struct Rewriting<'a> {
    tokens: Tokens<'a>,
    splices: Vec<Splice>,
    fix: Fix,
}

impl<'a> Rewriting<'a> {
    fn new(tokens: Tokens<'a>) -> Rewriting<'a> {
        Rewriting {
            tokens,
            splices: Vec::new(),
            fix: Fix { title: "Use braces".to_owned(), edits: Vec::new() },
        }
    }

    fn write(&mut self, span: crate::Span, text: impl Into<String>) {
        self.fix.edits.push(crate::Edit { span, text: text.into() });
    }

    /// Puts a brace in the place of a token.
    fn brace(&mut self, index: usize, brace: Tok) {
        self.splices.push(Splice::replace(self.tokens, index..index + 1, brace));
        let space = if self.tokens.is_glued(index) { " " } else { "" };
        self.write(self.tokens.span(index), format!("{space}{}", brace.spelling().unwrap_or_default()));
    }

    /// Respells the keyword at `index`, if it is foreign.
    fn keyword(&mut self, index: usize) {
        if let Some((meaning, end)) = foreign_keyword(self.tokens, index) {
            self.splices.extend(meaning.splices(self.tokens, index, end));
            self.write(self.tokens.spanning(index..end), meaning.spelling());
        }
    }

    /// Closes a branch before the `else` or `elif` at `index`.
    fn next_branch(&mut self, index: usize) {
        self.splices.push(Splice::append(self.tokens, index, Tok::CloseBrace));
        self.write(self.tokens.start_of(index), "} ");
        self.keyword(index);
    }

    fn finish(mut self, header: usize, instead_of: &str) -> Repair {
        let tokens = self.tokens;
        let meaning = foreign_keyword(tokens, header);
        let example = match (tokens.kind(header), meaning.map(|it| it.0)) {
            (Tok::Keyword(Keyword::Fn), _) | (_, Some(Meaning::Function)) => "fn add(a, b) { a + b }",
            (_, Some(Meaning::Loop)) => "for i < 10 { ... }",
            (Tok::Keyword(Keyword::For | Keyword::Collect), _) => "for x in xs { ... }",
            _ => "if a { ... } else if b { ... } else { ... }",
        };
        self.fix.edits.sort_by_key(|edit| edit.span.start);
        let mut advice =
            Advice::help(format!("a body is in braces, {instead_of}: `{example}`")).fix(self.fix);
        if let Some((meaning, end)) = meaning {
            advice = advice
                .label(tokens.spanning(header..end), format!("Lx spells this `{}`", meaning.spelling()));
        }
        Repair::new(self.splices, advice)
    }
}

/// `if x:`, `while x:` and `def f(x):`, each with an indented body or with one on its line.
pub(super) fn colon_blocks(tokens: Tokens<'_>, Stop { token, .. }: Stop) -> Option<Repair> {
    let first = (tokens.kind(token) == Tok::Colon).then(|| tokens.line(token).start)?;
    let is_keyword =
        matches!(tokens.kind(first), Tok::Keyword(Keyword::If | Keyword::Else | Keyword::For | Keyword::Fn));
    if !is_keyword && foreign_keyword(tokens, first).is_none_or(|(meaning, _)| meaning == Meaning::Variable) {
        return None;
    }
    let (mut rewriting, indent) = (Rewriting::new(tokens), tokens.indent(first));
    rewriting.keyword(first);
    let mut colon = token;
    loop {
        rewriting.brace(colon, Tok::OpenBrace);
        let end = tokens.dedent(colon + 1, indent);
        let header = tokens.siblings(end).take_while(|&it| it == end || !tokens.starts_line(it));
        let next = header.filter(|_| starts_branch(tokens, end)).find(|&it| tokens.kind(it) == Tok::Colon);
        if let Some(next) = next.filter(|_| tokens.indent(end) == indent) {
            rewriting.next_branch(end);
            colon = next;
            continue;
        }
        rewriting.splices.push(Splice::append(tokens, end, Tok::CloseBrace));
        if tokens.starts_line(colon + 1) {
            let line = format!("{}{}}}", tokens.line_end(colon), tokens.margin(first));
            rewriting.write(tokens.end_of_line(end - 1), line);
        } else {
            rewriting.write(tokens.end_of(end - 1), " }");
        }
        return Some(rewriting.finish(first, "with no `:`"));
    }
}

/// `if x then ... else ... end` and `for x in xs do ... end`
pub(super) fn lua_blocks(tokens: Tokens<'_>, Stop { token, .. }: Stop) -> Option<Repair> {
    let word = Some(tokens.name(token)).filter(|word| ["then", "do"].contains(word))?;
    let is_header =
        |&it: &usize| matches!(tokens.kind(it), Tok::Keyword(Keyword::If | Keyword::For | Keyword::Collect));
    let header = tokens.line(token).filter(|&it| it < token).rfind(is_header)?;
    let mut rewriting = Rewriting::new(tokens);
    rewriting.brace(token, Tok::OpenBrace);
    let mut end = lua_end(tokens, header, token + 1)?;
    while tokens.name(end) != "end" {
        rewriting.next_branch(end);
        let body = if tokens.kind(end) == ELSE {
            rewriting.splices.push(Splice::append(tokens, end + 1, Tok::OpenBrace));
            rewriting.write(tokens.end_of(end), " {");
            end + 1
        } else {
            let then = (end..tokens.line(end).end).find(|&it| tokens.name(it) == "then")?;
            rewriting.brace(then, Tok::OpenBrace);
            then + 1
        };
        end = lua_end(tokens, header, body)?;
    }
    rewriting.brace(end, Tok::CloseBrace);
    Some(rewriting.finish(header, &format!("with no `{word}` or `end`")))
}

/// The `end`, `else` or `elseif` that ends the body which starts at the token `body`.
pub(in crate::repair) fn lua_end(tokens: Tokens<'_>, header: usize, body: usize) -> Option<usize> {
    let ends_body = |&index: &usize| tokens.name(index) == "end" || starts_branch(tokens, index);
    let inline = tokens.siblings(body).take_while(|&it| !tokens.starts_line(it)).find(ends_body);
    inline.or_else(|| Some(tokens.dedent(body, tokens.indent(header))).filter(ends_body))
}

fn starts_branch(tokens: Tokens<'_>, index: usize) -> bool {
    tokens.kind(index) == ELSE || matches!(foreign_keyword(tokens, index), Some((Meaning::ElseIf, _)))
}
