//! From a pattern as it is written to its definition.

use super::definition::{Builder, Definition, Operation};
use super::literal;
use super::scope::Scope;
use crate::call::Call;
use crate::diagnostic::{Error, Errors, Result};
use crate::parse::{Node, Options, Pattern, Source};

impl Scope {
    /// What a pattern means that has its options to itself.
    pub(crate) fn resolve_alone(&self, call: &mut Call, pattern: &Pattern) -> Result<Definition> {
        self.check_reach(pattern.options, &[(&pattern.source, Options::default())])?;
        self.resolve(call, &pattern.source, pattern.options)
    }

    /// Checks that the syntax and the mode of `options` each apply to some literal of `patterns`,
    /// each of which comes with the options of its own.
    pub(crate) fn check_reach(
        &self,
        options: Options,
        patterns: &[(&Source, Options)],
    ) -> Result<()> {
        let mut syntax = options.syntax.map(|(_, span)| span);
        let mut mode = options.mode.map(|(_, span)| span);
        let mut is_wrapped = false;
        for (source, own) in patterns {
            // A name whose definition has an error may well be a text's.
            if source.names().iter().any(|name| self.answer(name).is_err()) {
                return Ok(());
            }
            for literal in self.literals(source) {
                is_wrapped |= literal.syntax.is_some();
                syntax = syntax.filter(|_| own.syntax.is_some() || literal.syntax.is_some());
                mode = mode.filter(|_| own.mode.is_some());
            }
        }
        let idle = syntax.map(|span| ("syntax", span)).or(mode.map(|span| ("mode", span)));
        let Some((key, span)) = idle else { return Ok(()) };
        let note = match key {
            "syntax" if is_wrapped => "a literal keeps the syntax whose name wraps it".to_owned(),
            _ => format!("a name keeps the {key} that it was defined with"),
        };
        Err(Error::new(span, format!("`{key}` reaches no literal, so it would do nothing"))
            .line(format!("note: {note}")))
    }

    /// What `source` means. Warnings and checks for rustc go to the call's asides.
    pub(crate) fn resolve(
        &self,
        call: &mut Call,
        source: &Source,
        options: Options,
    ) -> Result<Definition> {
        let mut builder = Builder::new(options.factor());
        let (mut operands, mut errors) = (Vec::new(), Errors::default());
        for node in &source.nodes {
            let mut pop = || operands.pop().expect("operands come first");
            let step = match *node {
                Node::Literal(ref literal) => match self.pattern_name(literal) {
                    Some(name) => self.get(name).map(|other| builder.include(other)),
                    None => literal::read(call, self, literal, options)
                        .map(|(reading, language)| builder.literal(reading, language)),
                },
                _ if errors.any() => continue,
                Node::Join(operator) => {
                    let right = pop();
                    Ok(builder.apply(Operation::Join(operator, pop(), right)))
                }
                Node::Complement => Ok(builder.apply(Operation::Complement(pop()))),
                Node::Repeat(counts) => Ok(builder.apply(Operation::Repeat(pop(), counts))),
            };
            if let Some(step) = errors.keep(step) {
                operands.push(step);
            }
        }
        errors.finish().map(|()| builder.definition)
    }
}
