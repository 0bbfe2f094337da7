//! Bounds and measures the memory of this process, on Linux only.

use std::{fs, io};

/// Makes allocation fail beyond `bytes` of address space.
#[cfg(target_os = "linux")]
pub fn limit(bytes: u64) -> io::Result<()> {
    let (_, hard) = rlimit::Resource::AS.get()?;
    rlimit::Resource::AS.set(bytes.min(hard), hard)
}

#[cfg(not(target_os = "linux"))]
pub fn limit(_bytes: u64) -> io::Result<()> {
    Ok(())
}

/// The most bytes that have been resident at once.
pub fn peak() -> Option<f64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let field = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    let kibibytes: f64 = field.strip_suffix("kB")?.trim().parse().ok()?;
    Some(kibibytes * 1024.0)
}
