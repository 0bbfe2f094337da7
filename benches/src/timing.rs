//! Times tasks against each other.

use std::hint::black_box;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;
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
                black_box(run(task));
            }
            *best = best.min(start.elapsed().as_secs_f64() / passes);
        }
    }
    best
}

/// As [`best_seconds`] for each of many `pairs` of tasks, from a few short samples. In a sample, all
/// `threads` do the same task at once, and the slowest counts.
///
/// The threads last through all the pairs, since a new one may start on the core of its parent.
pub fn best_seconds_on<T: Sync>(
    threads: usize,
    pairs: &[[T; 2]],
    run: impl Fn(&T) -> usize + Sync,
) -> Vec<[f64; 2]> {
    const ROUNDS: usize = 4;
    const SAMPLE_SECONDS: f64 = 5e-5;

    // A barrier that sleeps would take longer to wake a thread than a sample lasts.
    let arrivals = AtomicUsize::new(0);
    let sample_all = || {
        let mut samples = Vec::new();
        for pair in pairs {
            let mut best = [f64::INFINITY; 2];
            for side in [0, 1].repeat(ROUNDS) {
                arrivals.fetch_add(1, Ordering::Relaxed);
                while arrivals.load(Ordering::Relaxed) < threads * (samples.len() + 1) {
                    thread::yield_now();
                }
                let passes = (SAMPLE_SECONDS / best[side]).ceil().clamp(1.0, 1e5);
                let start = Instant::now();
                for _ in 0..passes as usize {
                    black_box(run(&pair[side]));
                }
                let seconds = start.elapsed().as_secs_f64() / passes;
                best[side] = best[side].min(seconds);
                samples.push(seconds);
            }
        }
        samples
    };
    let slowest = thread::scope(|scope| {
        let others: Vec<_> = (1..threads).map(|_| scope.spawn(sample_all)).collect();
        others.into_iter().fold(sample_all(), |slowest, other| {
            let other = other.join().expect("a task does not panic");
            slowest.into_iter().zip(other).map(|(one, other)| one.max(other)).collect()
        })
    });
    let best = |rounds: &[f64], side| {
        rounds[side..].iter().step_by(2).fold(f64::INFINITY, |a, &b| a.min(b))
    };
    slowest.chunks(2 * ROUNDS).map(|rounds| [best(rounds, 0), best(rounds, 1)]).collect()
}
