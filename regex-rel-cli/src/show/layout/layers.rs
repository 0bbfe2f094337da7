//! The column of each state, and the order within each column.
//!
//! No edge joins two states of one column. One that passes a column has an item of its own there,
//! so edges only cross between neighbouring columns, where that is easy to count.

use crate::show::view::Graph;

/// What a crossing costs, and an edge that leads back to a state first met later, against one
/// column passed.
const CROSSING: usize = 16;
const DETOUR: usize = 2;

/// How many items the search may order in all. It is fixed, so a picture is the same on every run.
const EFFORT: usize = 120_000;

#[derive(Clone)]
pub(super) struct Layers {
    /// The items of each column, from the top. The first items are the graph's nodes.
    pub(super) columns: Vec<Vec<usize>>,
    /// The column of each item.
    pub(super) rank: Vec<usize>,
    /// The items along each edge, from left to right. A loop has none.
    pub(super) routes: Vec<Vec<usize>>,
    /// Where each item stands in its column.
    pub(super) row: Vec<usize>,
    /// The items that each is joined to on its left, and on its right.
    neighbours: Vec<[Vec<usize>; 2]>,
}

impl Layers {
    /// Each state stands to the right of the earlier ones that it is joined to, as in a textbook.
    pub(super) fn new(graph: &Graph) -> Layers {
        let mut joins: Vec<_> =
            graph.edges.iter().map(|e| (e.from.max(e.to), e.from.min(e.to))).collect();
        joins.sort_unstable();
        let mut rank = vec![0; graph.nodes.len()];
        for (later, earlier) in joins.into_iter().filter(|(later, earlier)| later != earlier) {
            rank[later] = rank[later].max(rank[earlier] + 1);
        }
        let height: Vec<_> = (0..rank.len()).map(|node| node as f64).collect();
        Layers::with(graph, &rank, &height)
    }

    /// The nodes in the order of their `rank` from the left, and of their `height` from the top.
    fn with(graph: &Graph, rank: &[usize], height: &[f64]) -> Layers {
        let mut used = rank.to_vec();
        used.sort_unstable();
        used.dedup();
        let mut rank: Vec<_> = rank.iter().map(|r| used.partition_point(|u| u < r)).collect();
        let (mut height, mut routes) = (height.to_vec(), Vec::new());
        for edge in &graph.edges {
            let mut ends = [edge.from, edge.to];
            ends.sort_by_key(|&end| rank[end]);
            let ([left, right], mut route) = (ends, Vec::new());
            if left != right {
                route.push(left);
                for column in rank[left] + 1..rank[right] {
                    route.push(rank.len());
                    rank.push(column);
                    height.push((height[left] + height[right]) / 2.0);
                }
                route.push(right);
            }
            routes.push(route);
        }
        let mut neighbours = vec![[Vec::new(), Vec::new()]; rank.len()];
        for pair in routes.iter().flat_map(|route| route.windows(2)) {
            neighbours[pair[1]][0].push(pair[0]);
            neighbours[pair[0]][1].push(pair[1]);
        }
        let mut columns = vec![Vec::new(); used.len()];
        rank.iter().enumerate().for_each(|(item, &column)| columns[column].push(item));
        let mut layers = Layers { columns, row: vec![0; rank.len()], rank, routes, neighbours };
        (0..used.len()).for_each(|column| layers.sort(column, &height));
        layers
    }

    pub(super) fn bends(&self) -> usize {
        self.routes.iter().map(|route| route.len().saturating_sub(1)).sum()
    }

    /// These layers untangled. If crossings remain, states are moved at random, one at a time, and a
    /// move is kept unless it costs more than a threshold, which falls to zero.
    pub(super) fn improved(mut self, graph: &Graph) -> Layers {
        let crossings = self.untangle();
        let nodes = graph.nodes.len();
        let trials =
            if crossings == 0 { 0 } else { (EFFORT / self.bends()).min(40 * nodes * nodes) };
        let mut cost = self.cost(graph, crossings);
        let (mut best, mut random) = ((cost, self.clone()), Random(1));
        for trial in 0..trials {
            // Doubled, so that a state can also go between two columns. The start stays first.
            let mut rank: Vec<_> = self.rank[..nodes].iter().map(|rank| 2 * rank).collect();
            let mut height: Vec<_> = (0..nodes).map(|node| self.height(node)).collect();
            let moved = 1 + random.below(nodes - 1);
            rank[moved] = 1 + random.below(2 * self.columns.len());
            height[moved] = random.below(100) as f64 / 100.0;
            if graph.edges.iter().any(|e| e.from != e.to && rank[e.from] == rank[e.to]) {
                rank[moved] += 1;
            }
            let mut other = Layers::with(graph, &rank, &height);
            let crossings = other.untangle();
            let other_cost = other.cost(graph, crossings);
            if other_cost < best.0 {
                best = (other_cost, other.clone());
            }
            if other_cost <= cost + random.below(1 + 2 * CROSSING * (trials - trial) / trials) {
                (self, cost) = (other, other_cost);
            }
        }
        best.1
    }

    fn cost(&self, graph: &Graph, crossings: usize) -> usize {
        let edges = graph.edges.iter();
        let detours = edges.filter(|e| e.from < e.to && self.rank[e.from] > self.rank[e.to]);
        CROSSING * crossings + DETOUR * detours.count() + self.bends() + self.columns.len()
    }

    /// How far down its column `item` stands, from zero to one.
    fn height(&self, item: usize) -> f64 {
        (self.row[item] as f64 + 0.5) / self.columns[self.rank[item]].len() as f64
    }

    fn sort(&mut self, column: usize, height: &[f64]) {
        self.columns[column].sort_by(|&a, &b| height[a].total_cmp(&height[b]));
        self.columns[column].iter().enumerate().for_each(|(row, &item)| self.row[item] = row);
    }

    /// Sweeps to and fro, putting each item at the mean height of its neighbours in the column
    /// before. It keeps the best order that it meets, and returns that order's crossings.
    fn untangle(&mut self) -> usize {
        const SWEEPS: usize = 4;
        self.swap_neighbours();
        let mut best = (self.crossings(), self.columns.clone(), self.row.clone());
        let (count, mut height) = (self.columns.len(), vec![0.0; self.rank.len()]);
        for side in (0..SWEEPS).map(|sweep| sweep % 2) {
            if best.0 == 0 {
                break;
            }
            for column in (1..count).map(|step| if side == 0 { step } else { count - 1 - step }) {
                for &item in &self.columns[column] {
                    height[item] = match &self.neighbours[item][side][..] {
                        [] => self.height(item),
                        all => all.iter().map(|&n| self.height(n)).sum::<f64>() / all.len() as f64,
                    };
                }
                self.sort(column, &height);
            }
            self.swap_neighbours();
            let crossings = self.crossings();
            if crossings < best.0 {
                best = (crossings, self.columns.clone(), self.row.clone());
            }
        }
        (self.columns, self.row) = (best.1, best.2);
        best.0
    }

    /// Lets each item rise in its column for as long as that saves crossings.
    fn swap_neighbours(&mut self) {
        for column in 0..self.columns.len() {
            for start in 1..self.columns[column].len() {
                for row in (1..=start).rev() {
                    let (upper, lower) = (self.columns[column][row - 1], self.columns[column][row]);
                    let count = |a, b| self.crossings_of(a, b, 0) + self.crossings_of(a, b, 1);
                    if count(lower, upper) >= count(upper, lower) {
                        break;
                    }
                    self.columns[column].swap(row - 1, row);
                    self.row.swap(upper, lower);
                }
            }
        }
    }

    /// How often the edges on one `side` of `upper` cross those of `lower`.
    fn crossings_of(&self, upper: usize, lower: usize, side: usize) -> usize {
        let mut count = 0;
        for &a in &self.neighbours[upper][side] {
            for &b in &self.neighbours[lower][side] {
                count += usize::from(self.row[a] > self.row[b]);
            }
        }
        count
    }

    pub(super) fn crossings(&self) -> usize {
        let mut count = 0;
        for column in &self.columns {
            for (row, &lower) in column.iter().enumerate() {
                count +=
                    column[..row].iter().map(|&u| self.crossings_of(u, lower, 1)).sum::<usize>();
            }
        }
        count
    }
}

/// Knuth's linear congruential generator of MMIX.
struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % bound
    }
}
