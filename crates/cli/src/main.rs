//! The `pilewright` command.

mod arguments;
mod commands;
mod failure;
mod monitor;
mod output;
mod progress;
mod workbench;

use std::io::Write;
use std::process::ExitCode;

use clap::Parser;

fn main() -> ExitCode {
    match commands::dispatch(arguments::Arguments::parse().command) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) if failure.is_closed_pipe() => ExitCode::SUCCESS,
        Err(failure) => {
            // With no stderr there is nobody left to tell.
            let _ = writeln!(anstream::stderr(), "{failure}");
            ExitCode::from(failure.exit_code())
        }
    }
}
