p.

%? spy(p), spy([p/0]), nospy(p/0), nospyall, leash([call, exit]), leash(half), debug, nodebug ==> true
%? spy(_) ¦ nospy(_) ¦ leash(_) ¦ statistics(_, _) ¦ time(_) ¦ help(_) ¦ apropos(_) ==> raises error(instantiation_error,…
%? leash([door]) ==> raises error(domain_error(leash_port,door),leash/1)
%? trace, p, notrace ==> true

%? current_prolog_flag(bounded, B), current_prolog_flag(dialect, D), current_prolog_flag(memory_limit, M) ==> B = false, D = iso, M = 256
%? set_prolog_flag(memory_limit, 4), catch(length(_, 1000000), error(E, _), true), set_prolog_flag(memory_limit, 64), length(_, 1000000) ==> E = resource_error(memory)
%? set_prolog_flag(memory_limit, 0) ==> raises error(domain_error(flag_value,memory_limit+0),set_prolog_flag/2)
%? set_prolog_flag(unknown, warning), nowhere ==> «Warning: there is no predicate nowhere/0.⏎» ; false
%? statistics(runtime, [_T, _]), integer(_T), statistics(cputime, _S), float(_S), get_time(_Now), _Now >= _S, garbage_collect ==> true
%? statistics(colour, _) ==> raises error(domain_error(statistics_key,colour),statistics/2)
%? with_output_to(atom(_A), statistics), sub_atom(_A, _, _, _, inferences), ! ==> true
%? time(p) ==> «% …
%? help ==> «Try help(…
%? help(atom_length/2) ==> «atom_length(+Atom, ?Length)  (ISO)⏎    Atom has so many characters.⏎» ; true
%? help(nowhere) ==> «The reference has nothing on nowhere. Try apropos(Word).⏎» ; true
%? apropos('occurs check') ==> «=(?X, ?Y)…
%? get_time(_A), sleep(0.01), get_time(_B), _B >= _A+0.01 ==> true
%? sleep(_) ==> raises error(instantiation_error,…
%? current_prolog_flag(argv, A), set_prolog_flag(argv, ['--all']), current_prolog_flag(argv, B) ==> A = [], B = ['--all']
%? leash(-all), leash(+call), leash([+exit, -unify]), leash(?(call)), leash(?(exit)), \+ leash(?(redo)), leash(full), leash(?(all)) ==> true
%? leash(+door) ==> raises error(domain_error(leash_port,door),leash/1)
%? set_prolog_flag(occurs_check, false), set_prolog_flag(character_escapes, true), current_prolog_flag(occurs_check, V) ==> V = false
%? set_prolog_flag(character_escapes, false) ¦ set_prolog_flag(occurs_check, true) ==> raises error(permission_error(modify,flag,…
