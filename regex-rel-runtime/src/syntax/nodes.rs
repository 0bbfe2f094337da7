//! A look at each node of regex-syntax's tree, for the checks that only search it.

use std::convert::Infallible;

use regex_syntax::ast::{self, Ast, ClassSetItem};

#[derive(Clone, Copy)]
pub(crate) enum AstNode<'a> {
    Expression(&'a Ast),
    InClass(&'a ClassSetItem),
}

/// Shows `see` each node before those inside it.
pub(crate) fn each_node(tree: &Ast, see: &mut dyn FnMut(AstNode<'_>)) {
    let Ok(()) = ast::visit(tree, Visitor(see));
}

struct Visitor<'a>(&'a mut dyn FnMut(AstNode<'_>));

impl ast::Visitor for Visitor<'_> {
    type Output = ();
    type Err = Infallible;

    fn finish(self) -> Result<(), Infallible> {
        Ok(())
    }

    fn visit_pre(&mut self, node: &Ast) -> Result<(), Infallible> {
        self.0(AstNode::Expression(node));
        Ok(())
    }

    fn visit_class_set_item_pre(&mut self, item: &ClassSetItem) -> Result<(), Infallible> {
        self.0(AstNode::InClass(item));
        Ok(())
    }
}
