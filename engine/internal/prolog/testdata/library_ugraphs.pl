:- use_module(library(ugraphs)).

town([a-[b,c], b-[d], c-[d], d-[], e-[]]).

%? vertices_edges_to_ugraph([e], [c-d, a-c, a-b, b-d, a-b], _G), town(_G) ==> true
%? town(_G), vertices(_G, V), edges(_G, E), neighbours(a, _G, N) ==> V = [a,b,c,d,e], E = [a-b,a-c,b-d,c-d], N = [b,c]
%? town(_G), neighbors(z, _G, _) ¦ town(_G), reachable(z, _G, _) ¦ top_sort([a-[b], b-[a], c-[]], _) ==> false
%? add_vertices([b-[b]], [c, a, b], G) ==> G = [a-[],b-[b],c-[]]
%? add_edges([b-[b]], [b-a], G) ¦ ugraph_union([b-[b]], [a-[], b-[a]], G) ==> G = [a-[],b-[a,b]]
%? town(_G), del_vertices(_G, [e, b], G) ==> G = [a-[c],c-[d],d-[]]
%? del_edges([a-[a,b], b-[a]], [b-a, a-a, z-a], G) ==> G = [a-[b],b-[]]
%? town(_G), transpose_ugraph(_G, G) ==> G = [a-[],b-[a],c-[a],d-[b,c],e-[]]
%? transitive_closure([a-[b], b-[c], c-[b]], G) ==> G = [a-[b,c],b-[b,c],c-[b,c]]
%? town(_G), reachable(b, _G, V) ==> V = [b,d]
%? town(_G), top_sort(_G, V) ==> V = [a,c,b,d,e]
