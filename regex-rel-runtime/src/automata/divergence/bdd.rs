//! Reduced ordered binary decision diagrams (Bryant, "Graph-based algorithms for Boolean function
//! manipulation", 1986). Equal functions get equal numbers, so comparing two takes one step.

use crate::util::budget::{Bounded, Budget, cost};
use crate::util::intern::{Index, mix};

/// A Boolean function. Its number is higher than those of the functions that it is made of.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Formula(pub(super) u32);

impl Formula {
    pub(super) const FALSE: Formula = Formula(0);
    pub(super) const TRUE: Formula = Formula(1);

    fn index(self) -> usize {
        self.0 as usize
    }
}

/// Lower variables are tested first.
pub(super) type Variable = u32;

#[derive(Clone, Copy, PartialEq, Eq)]
struct Decision {
    variable: Variable,
    then: Formula,
    otherwise: Formula,
}

/// The arguments of [`Diagrams::ite`].
type Ite = [Formula; 3];

enum Task {
    Solve(Ite),
    /// Makes a decision of the last two results.
    Join(Ite, Variable),
}

/// What a decision takes: itself, its index, its height, its image, and up to two entries of the cache.
const BYTES_PER_DECISION: usize = size_of::<Decision>() + Index::BYTES_PER_ENTRY + 8 + 32;

pub(super) struct Diagrams {
    decisions: Vec<Decision>,
    /// The most variables that each tests on one path.
    heights: Vec<u32>,
    index: Index,
    /// Recent results by their hash. A new one replaces whatever was in its place.
    cache: Vec<(Ite, Formula)>,
    /// What a substitution has made of each decision so far.
    images: Vec<Formula>,
    tasks: Vec<Task>,
    results: Vec<Formula>,
}

const VACANT: (Ite, Formula) = ([Formula::FALSE; 3], Formula::FALSE);

fn hash(first: u32, second: Formula, third: Formula) -> u64 {
    mix(mix(0, first.into()), u64::from(second.0) << 32 | u64::from(third.0))
}

impl Diagrams {
    pub(super) fn new() -> Diagrams {
        let constant = |value| Decision { variable: Variable::MAX, then: value, otherwise: value };
        Diagrams {
            decisions: vec![constant(Formula::FALSE), constant(Formula::TRUE)],
            heights: vec![0; 2],
            index: Index::default(),
            cache: vec![VACANT; 64],
            images: vec![Formula::FALSE, Formula::TRUE],
            tasks: Vec::new(),
            results: Vec::new(),
        }
    }

    pub(super) fn variable(&mut self, variable: Variable, budget: &mut Budget) -> Formula {
        self.decide(Decision { variable, then: Formula::TRUE, otherwise: Formula::FALSE }, budget)
    }

    /// The variable that `formula` tests first.
    pub(super) fn top(&self, formula: Formula) -> Variable {
        self.decisions[formula.index()].variable
    }

    /// The most variables that `formula` tests on one path.
    pub(super) fn height(&self, formula: Formula) -> u32 {
        self.heights[formula.index()]
    }

    /// The value of `formula` where every variable is false.
    pub(super) fn at_zero(&self, mut formula: Formula) -> Formula {
        while formula > Formula::TRUE {
            formula = self.decisions[formula.index()].otherwise;
        }
        formula
    }

    fn decide(&mut self, decision: Decision, budget: &mut Budget) -> Formula {
        if decision.then == decision.otherwise {
            return decision.then;
        }
        budget.spend(cost::LOOK_UP);
        let hash = hash(decision.variable, decision.then, decision.otherwise);
        if let Some(known) = self.index.find(hash, |at| self.decisions[at] == decision) {
            return Formula(known as u32);
        }
        let formula = Formula(self.decisions.len() as u32);
        budget.spend(cost::ALLOCATE);
        budget.hold(BYTES_PER_DECISION);
        self.index.insert(hash, formula.index());
        self.decisions.push(decision);
        self.heights.push(1 + self.height(decision.then).max(self.height(decision.otherwise)));
        self.images.push(Formula::FALSE);
        if self.decisions.len() > self.cache.len() {
            self.cache.resize(2 * self.cache.len(), VACANT);
        }
        formula
    }

    pub(super) fn and(&mut self, a: Formula, b: Formula, budget: &mut Budget) -> Bounded<Formula> {
        self.ite([a, b, Formula::FALSE], budget)
    }

    /// If the first, then the second, else the third.
    pub(super) fn ite(&mut self, choice: Ite, budget: &mut Budget) -> Bounded<Formula> {
        if let Some(result) = self.known(choice) {
            return Ok(result);
        }
        // A diagram is as deep as it has variables, which is too deep for the stack.
        self.tasks.clear();
        self.tasks.push(Task::Solve(choice));
        while let Some(task) = self.tasks.pop() {
            match task {
                Task::Solve(choice) => match self.known(choice) {
                    Some(result) => self.results.push(result),
                    None => self.split(choice, budget)?,
                },
                Task::Join(choice, variable) => {
                    let (otherwise, then) = (self.result(), self.result());
                    let result = self.decide(Decision { variable, then, otherwise }, budget);
                    let place = self.place(choice);
                    self.cache[place] = (choice, result);
                    self.results.push(result);
                }
            }
        }
        Ok(self.result())
    }

    fn result(&mut self) -> Formula {
        self.results.pop().expect("a solved task")
    }

    fn place(&self, [condition, then, otherwise]: Ite) -> usize {
        hash(condition.0, then, otherwise) as usize & (self.cache.len() - 1)
    }

    fn known(&self, choice: Ite) -> Option<Formula> {
        match choice {
            [Formula::TRUE, then, _] => Some(then),
            [Formula::FALSE, _, otherwise] => Some(otherwise),
            [_, then, otherwise] if then == otherwise => Some(then),
            [condition, Formula::TRUE, Formula::FALSE] => Some(condition),
            _ => {
                let (cached, result) = self.cache[self.place(choice)];
                (cached == choice).then_some(result)
            }
        }
    }

    /// Plans Shannon's expansion of `choice` by its first variable.
    fn split(&mut self, choice: Ite, budget: &mut Budget) -> Bounded<()> {
        let variable = self.top(choice[0]).min(self.top(choice[1])).min(self.top(choice[2]));
        let (mut then, mut otherwise) = (choice, choice);
        for (at, formula) in choice.into_iter().enumerate() {
            let decision = self.decisions[formula.index()];
            if decision.variable == variable {
                (then[at], otherwise[at]) = (decision.then, decision.otherwise);
            }
        }
        self.tasks.extend([
            Task::Join(choice, variable),
            Task::Solve(otherwise),
            Task::Solve(then),
        ]);
        budget.spend(cost::LOOK_UP);
        budget.check()
    }

    /// Every decision that `roots` are made of, each after its own parts.
    pub(super) fn parts(&mut self, roots: &[Formula], budget: &mut Budget) -> Vec<Formula> {
        const SEEN: Formula = Formula(u32::MAX);
        let (mut parts, mut pending) = (Vec::new(), roots.to_vec());
        while let Some(formula) = pending.pop() {
            if formula > Formula::TRUE && self.images[formula.index()] != SEEN {
                self.images[formula.index()] = SEEN;
                let Decision { then, otherwise, .. } = self.decisions[formula.index()];
                pending.extend([then, otherwise]);
                parts.push(formula);
            }
        }
        for part in &parts {
            self.images[part.index()] = Formula::FALSE;
        }
        budget.spend(cost::VISIT * roots.len() + cost::SORT * parts.len());
        parts.sort_unstable();
        parts
    }

    /// Rewrites `roots`, given their [`parts`](Diagrams::parts) and what the variable of each becomes.
    pub(super) fn substitute(
        &mut self,
        roots: &mut [Formula],
        parts: &[Formula],
        values: &[Formula],
        budget: &mut Budget,
    ) -> Bounded<()> {
        budget.spend(cost::GLANCE * (roots.len() + parts.len()));
        for (part, &value) in parts.iter().zip(values) {
            let Decision { then, otherwise, .. } = self.decisions[part.index()];
            let choice = [value, self.images[then.index()], self.images[otherwise.index()]];
            self.images[part.index()] = self.ite(choice, budget)?;
        }
        for root in roots {
            *root = self.images[root.index()];
        }
        budget.check()
    }
}
