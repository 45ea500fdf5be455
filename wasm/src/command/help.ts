export const help = `Fourport runs Prolog, Datalog and PrefLog.

Usage:
  fourport [serve] [--port N]        serve the playground on 127.0.0.1
  fourport run   FILE... [options]   load the files and answer queries
  fourport trace FILE... [options]   the same, printing each port
  fourport why   FILE... [options]   the same, explaining each query of a Prolog program
  fourport repl  [FILE...]           an interactive top level

.plog, .dl and .iris files are PrefLog, which includes Datalog.
Any other file is Prolog. - is standard input.

Options of run, trace and why:
  -q, --query GOAL      a query; repeatable. With none, the files' own ?- queries run
  --json                print one JSON report, and nothing else, on standard output
  --max-answers N       Prolog: stop after N (1000). PrefLog: list the best N (all)
  --language NAME       prolog or preflog, whatever the extension
  --dialect NAME        iso (the default) or swi
  --memory MB           Prolog: the most for each of heap, stack and program (256)
  --timeout SECONDS     a limit for loading, and for each query
  --against FILE        why: a right program, by which to find the clause at fault
  --all-ports           trace: the pure box model
  --expand              PrefLog: list each tuple in place of rows with _
  --evaluator NAME      PrefLog: naive or semi-naive
  --magic-sets          PrefLog: derive only what the query needs

repl takes these too, except -q, --json, --max-answers and --timeout.

  -h, --help            print this
  -v, --version         print the version

The exit status is 0 when every query had an answer, 1 when one had none,
and 2 on a load error, an uncaught error or a wrong call.

Example:
  fourport run family.pl -q "ancestor(X, tom)"
`;
