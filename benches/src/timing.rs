//! Times tasks against each other.

use std::time::Instant;

const ROUNDS: usize = 25;
/// Long enough to dwarf the clock's resolution, and short enough to fit between interruptions.
const SAMPLE_SECONDS: f64 = 1e-3;

/// The seconds that each of `tasks` takes at best, when `run` does it.
///
/// They take turns, so that a slow spell of the machine falls on all of them.
pub fn best_seconds<T>(tasks: &[T], run: impl Fn(&T) -> usize) -> Vec<f64> {
    let mut best = vec![f64::INFINITY; tasks.len()];
    for _ in 0..ROUNDS {
        for (task, best) in tasks.iter().zip(&mut best) {
            let passes = (SAMPLE_SECONDS / *best).ceil().clamp(1.0, 1e5);
            let start = Instant::now();
            for _ in 0..passes as usize {
                std::hint::black_box(run(task));
            }
            *best = best.min(start.elapsed().as_secs_f64() / passes);
        }
    }
    best
}
