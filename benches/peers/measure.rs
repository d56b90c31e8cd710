//! Checks a row, times it, and records the figures for `benches/report.py`.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant, SystemTime};

use criterion::{Criterion, SamplingMode};

use crate::heap;
use crate::inputs::mix;
use crate::options::Options;
use crate::table::{Entry, Job, Work};

/// The fewest that criterion takes.
const SAMPLES: usize = 10;
/// The contenders of a row take turns, and each keeps its best round: a busy machine only adds time.
const ROUNDS: usize = 4;
/// A step slower than this gets fewer samples than criterion allows, so it is timed directly.
const SLOW_STEP: Duration = Duration::from_millis(30);

pub enum Ready {
    Timed { job: Box<dyn Job>, step: Duration },
    Heap(usize),
}

/// Sets up every contender of a row.
///
/// # Panics
///
/// If two of them give different results.
pub fn prepare(entries: Vec<Entry>) -> Vec<(&'static str, Ready)> {
    let mut first = None;
    let prepare = |Entry { row, contender, work, .. }| match work {
        Work::Heap(count) => (contender, Ready::Heap(count())),
        Work::Timed(set_up) => {
            heap::settle();
            let mut job = set_up();
            let (digest, step) = check(&mut *job);
            let (other, expected) = *first.get_or_insert((contender, digest));
            assert!(digest == expected, "{row}: {contender} and {other} give different results");
            (contender, Ready::Timed { job, step })
        }
    };
    entries.into_iter().map(prepare).collect()
}

/// Runs the first steps. Returns the digest of their results, and the time of the fastest.
fn check(job: &mut dyn Job) -> (u64, Duration) {
    let (mut all, mut fastest) = (0, Duration::MAX);
    for _ in 0..job.checks() {
        let start = Instant::now();
        let mut inspect = |digest: &dyn Fn() -> u64| {
            fastest = fastest.min(start.elapsed());
            all = mix(all ^ digest());
        };
        job.run(1, Some(&mut inspect));
    }
    (all, fastest)
}

/// A fixed name around the steps alone, for a profiler to select.
#[unsafe(no_mangle)]
#[inline(never)]
fn measured_steps(job: &mut dyn Job, steps: u64) -> Duration {
    let start = Instant::now();
    job.run(steps, None);
    start.elapsed()
}

/// Runs a fixed number of steps, then as many again to count the bytes that one allocates.
pub fn repeat(job: &mut dyn Job, steps: u64) -> f64 {
    heap::settle();
    std::hint::black_box(measured_steps(job, steps));
    heap::count(|| job.run(steps, None)).allocated as f64 / steps as f64
}

pub struct Recorder {
    criterion: Criterion,
    time: Duration,
    results: File,
}

impl Recorder {
    /// Starts the results file with what identifies the run, and how many rows a full one has.
    pub fn new(options: &Options, all_rows: Option<usize>) -> io::Result<Self> {
        let directory = Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("peers");
        fs::create_dir_all(&directory)?;
        let path = directory.join("results.tsv");
        let mut results = if options.append {
            File::options().create(true).append(true).open(path)?
        } else {
            File::create(path)?
        };
        let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs();
        let commit = output_of("git", &["describe", "--always", "--dirty"]);
        let compiler = output_of("rustc", &["--version"]);
        let all_rows = all_rows.map_or("?".into(), |count| count.to_string());
        writeln!(results, "run\t{now}\t{commit}\t{compiler}\t{}\t{all_rows}", machine())?;
        let criterion = Criterion::default()
            .sample_size(SAMPLES)
            .nresamples(1001)
            .warm_up_time(options.time / 5)
            .measurement_time(options.time);
        Ok(Self { criterion, time: options.time, results })
    }

    /// A row is written whole or not at all, so an interrupted run leaves no lopsided ratio.
    pub fn record(&mut self, row: &str, mut contenders: Vec<(&str, Ready)>) -> io::Result<()> {
        let mut figures = vec![Vec::new(); contenders.len()];
        for _ in 0..ROUNDS {
            for ((contender, ready), figures) in contenders.iter_mut().zip(&mut figures) {
                if let Ready::Timed { job, step } = ready {
                    figures.push(self.time(row, contender, &mut **job, *step));
                }
            }
        }
        let mut lines = String::new();
        for ((contender, ready), figures) in contenders.into_iter().zip(figures) {
            let (unit, figure) = match ready {
                Ready::Timed { .. } => ("ns", figures.into_iter().fold(f64::INFINITY, f64::min)),
                Ready::Heap(bytes) => {
                    println!("{row}/{contender}: {bytes} bytes");
                    ("bytes", bytes as f64)
                }
            };
            lines += &format!("{unit}\t{row}\t{contender}\t{figure:.3}\n");
        }
        self.results.write_all(lines.as_bytes())
    }

    /// The median sample's nanoseconds a step.
    fn time(&mut self, row: &str, contender: &str, job: &mut dyn Job, step: Duration) -> f64 {
        heap::settle();
        let mut samples = Vec::with_capacity(64);
        let mut sample = |steps| {
            let elapsed = measured_steps(job, steps);
            samples.push(elapsed.as_nanos() as f64 / steps as f64);
            elapsed
        };
        if step > SLOW_STEP {
            let count = ((self.time * 5).div_duration_f64(step) as usize).clamp(1, SAMPLES);
            let total: Duration = (0..count).map(|_| sample(1)).sum();
            println!("{row}/{contender}: {:.1?}, mean of {count}", total / count as u32);
        } else {
            let mut group = self.criterion.benchmark_group(row);
            group.sampling_mode(SamplingMode::Flat);
            group.bench_function(contender, |bencher| bencher.iter_custom(&mut sample));
            group.finish();
        }
        // Whatever came before the last ones was the warm-up.
        median(samples.split_off(samples.len().saturating_sub(SAMPLES)))
    }
}

fn median(mut figures: Vec<f64>) -> f64 {
    figures.sort_by(f64::total_cmp);
    (figures[(figures.len() - 1) / 2] + figures[figures.len() / 2]) / 2.0
}

fn output_of(program: &str, arguments: &[&str]) -> String {
    match Command::new(program).args(arguments).output() {
        Ok(output) if output.status.success() => {
            String::from_utf8_lossy(&output.stdout).trim().into()
        }
        _ => "unknown".into(),
    }
}

fn machine() -> String {
    let info = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = info.lines().find_map(|line| line.strip_prefix("model name")?.split_once(": "));
    let model = model.map_or(std::env::consts::ARCH, |(_, model)| model);
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    format!("{model}, {cores} cores, {}", std::env::consts::OS)
}
