//! Patterns under Boolean operators, as the corpus writes them.

use serde::{Deserialize, Serialize};

#[derive(Clone, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Expression {
    Whole { re: String },
    Search { search: String },
    Not { not: Box<Expression> },
    And { and: Vec<Expression> },
    Or { or: Vec<Expression> },
    Cat { cat: Vec<Expression> },
    Repeat { repeat: Box<Expression>, min: u32, max: Option<u32> },
}

impl Expression {
    /// Rewrites each pattern.
    pub fn respell(&mut self, spell: &dyn Fn(&str) -> String) {
        match self {
            Expression::Whole { re: text } | Expression::Search { search: text } => {
                *text = spell(text)
            }
            Expression::Not { not: operand } | Expression::Repeat { repeat: operand, .. } => {
                operand.respell(spell)
            }
            Expression::And { and: operands }
            | Expression::Or { or: operands }
            | Expression::Cat { cat: operands } => {
                operands.iter_mut().for_each(|operand| operand.respell(spell))
            }
        }
    }
}
