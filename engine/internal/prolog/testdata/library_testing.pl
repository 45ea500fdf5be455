:- dynamic(ready/0).

:- begin_tests(good).
test(plain) :- true.
test(true, true) :- true.
test(condition, true(X > 1)) :- X = 2.
test(comparison, X == 2) :- X = 2.
test(all, all(X == [b, a])) :- member(X, [b, a]).
test(set, set(X == [a, b])) :- member(X, [b, a, b]).
test(fail, fail) :- fail.
test(throws, throws(oops(_))) :- throw(oops(1)).
test(error, error(type_error(_, _))) :- atom_length(f(x), _).
test(nondet, [nondet, X == a]) :- member(X, [a, b]).
test(setup, [setup(assertz(ready)), cleanup(retract(ready))]) :- ready.
test(cleaned, fail) :- ready.
test(forall, [forall(member(X-Y, [1-2, 2-3])), Z == Y]) :- succ(X, Z).
test(skipped, condition(fail)) :- fail.
:- end_tests(good).

:- begin_tests(bad).
test(fails) :- fail.
test(value, X == 2) :- X = 1.
test(condition, true(X > 2)) :- X = 1.
test(all, all(X == [a])) :- member(X, [a, b]).
test(succeeds, fail) :- true.
test(raises) :- throw(oops).
test(other, error(foo)) :- throw(oops).
test(forall, forall(member(X, [1, a]))) :- integer(X).
test(setup, setup(fail)) :- true.
test(option, flail) :- true.
test(generator, forall(throw(oops))) :- true.
test(later, blocked(unwritten)) :- fail.
test(choice) :- member(_, [a, b]).
:- end_tests(bad).

%? run_tests(good) ==> «% Tests: 14 passed, 1 skipped⏎» ; true
%? run_tests([good:plain, good:all]) ==> «% Tests: 2 passed⏎» ; true
%? run_tests(bad:fails) ==> «% Test bad:fails on line 21 failed: expected success, found failure⏎% Tests: 1 failed⏎» ; false
%? run_tests(bad:value) ==> «% Test bad:value on line 22 failed: expected 2, found 1⏎% Tests: 1 failed⏎» ; false
%? run_tests(bad:condition) ==> «% Test bad:condition on line 23 failed: expected 1>2 to hold⏎% Tests: 1 failed⏎» ; false
%? run_tests(bad:all) ==> «% Test bad:all on line 24 failed: expected [a], found [a,b]⏎% Tests: 1 failed⏎» ; false
%? run_tests(bad:succeeds) ==> «% Test bad:succeeds on line 25 failed: expected failure, found success⏎% Tests: 1 failed⏎» ; false
%? run_tests(bad:raises) ==> «% Test bad:raises on line 26 failed: expected success, found the exception oops⏎% Tests: 1 failed⏎» ; false
%? run_tests(bad:other) ==> «% Test bad:other on line 27 failed: expected the exception error(foo,A), found the exception oops⏎% Tests: 1 failed⏎» ; false
%? run_tests(bad:forall) ==> «% Test bad:forall on line 28 with [a] failed: expected success, found failure⏎% Tests: 1 passed, 1 failed⏎» ; false
%? run_tests(bad:setup) ==> «% Test bad:setup on line 29 failed: its setup failed⏎% Tests: 1 failed⏎» ; false
%? run_tests(bad:option) ==> «% Test bad:option on line 30 failed: flail is not an option⏎% Tests: 1 failed⏎» ; false
%? run_tests(bad:generator) ==> «% Test bad:generator on line 31 failed: its options raised oops⏎% Tests: 1 failed⏎» ; false
%? run_tests(bad:later) ==> «% Test bad:later on line 32 blocked: unwritten⏎% Tests: 1 blocked⏎» ; true
%? run_tests(bad:choice) ==> «% Test bad:choice on line 33 passed: it left a choice point⏎% Tests: 1 passed⏎» ; true
%? with_output_to(atom(_Text), \+ run_tests), sub_atom(_Text, _, 43, 0, End) ==> End = '18 passed, 12 failed, 3 blocked, 2 skipped\n'
%? run_tests(missing) ==> raises error(existence_error(unit_test,missing),…
%? run_tests(_) ==> raises error(instantiation_error,…

:- begin_tests(around, [setup((write(in), assertz(ready))), cleanup((retract(ready), write(out)))]).
test(first) :- ready.
test(second) :- ready.
:- end_tests(around).

:- begin_tests(held, blocked(unwritten)).
test(first) :- fail.
test(second) :- fail.
:- end_tests(held).

:- begin_tests(unwanted, [condition(fail)]).
test(first) :- fail.
:- end_tests(unwanted).

:- begin_tests(unready, [setup(fail)]).
test(first).
:- end_tests(unready).

%? run_tests(around), \+ ready ==> «inout⏎% Tests: 2 passed⏎» ; true
%? run_tests(around:second) ==> «inout⏎% Tests: 1 passed⏎» ; true
%? run_tests([held, unwanted]) ==> «% Unit held on line 60 blocked: unwritten⏎% Tests: 2 blocked, 1 skipped⏎» ; true
%? run_tests(unready) ==> «% Unit unready on line 69 failed: its setup failed⏎% Tests: 1 failed⏎» ; false
