(* The symmetric split is a SplitEqual, and exchangeable priors are neutral for it. *)

From mathcomp Require Import all_ssreflect all_algebra.
From Equicut Require Import Definitions Priors Accommodation.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** Turning every ring by one step. *)

Fixpoint turn (rings : seq (seq nat)) (c : nat) : nat :=
  if rings is ring :: others then next ring (turn others c) else c.

Lemma turn_outside rings c : c \notin flatten rings -> turn rings c = c.
Proof.
elim: rings => //= ring others IH; rewrite mem_cat => /norP[/negbTE out /IH->].
by rewrite next_nth out.
Qed.

Lemma turn_inside rings ring c : uniq (flatten rings) -> ring \in rings -> c \in ring -> turn rings c = next ring c.
Proof.
elim: rings => //= first others IH; rewrite cat_uniq => /and3P[_ /hasPn apart rest] /predU1P[->|there] inside.
  by rewrite turn_outside //; apply: contraL inside => /apart.
rewrite IH // [LHS]next_nth ifN //.
by apply: apart; apply/flattenP; exists ring; rewrite ?mem_next.
Qed.

Lemma turn_inj rings : uniq (flatten rings) -> injective (turn rings).
Proof.
elim: rings => [_ //|ring others IH] /=; rewrite cat_uniq => /and3P[one _ rest].
exact: inj_comp (can_inj (prev_next one)) (IH rest).
Qed.

Lemma turn_below m rings c : all (fun c => c < m)%N (flatten rings) -> (c < m)%N -> (turn rings c < m)%N.
Proof.
elim: rings => //= ring others IH; rewrite all_cat => /andP[/allP below /IH {}IH] /IH lt.
by case inside: (turn others c \in ring); [apply: below; rewrite mem_next | rewrite next_nth inside].
Qed.

Lemma next_place (ring : seq nat) s : uniq ring -> (s < size ring)%N ->
  next ring (nth 0%N ring s) = nth 0%N ring (s.+1 %% size ring).
Proof.
move=> one lt; rewrite next_nth mem_nth // index_uniq //; case: ring lt {one} => //= c ring.
rewrite ltnS leq_eqVlt => /predU1P[->|lt]; first by rewrite modnn nth_default.
by rewrite modn_small //=; apply: set_nth_default.
Qed.

Section Symmetric.
Variables (R : realFieldType) (m : nat).
Notation ring := (seq nat * seq R)%type.
Implicit Types (f g X values : seq R) (rings : seq ring).

Lemma sum_turned k r (F : nat -> R) : \sum_(s < k) F ((r + s) %% k)%N = \sum_(s < k) F s.
Proof.
case: k => [|k]; first by rewrite !big_ord0.
rewrite [RHS](reindex_inj (addrI (inZp r))) /=.
by apply: eq_bigr => s _; rewrite modnDml.
Qed.

(** An exchangeable prior does not change if the cells are permuted. *)

Definition permuted (order : nat -> nat) g : seq R := mkseq (fun c => g`_(order c)) m.

Lemma mean_permuted D order F : exchangeable m D -> perm_eq (map order (iota 0 m)) (iota 0 m) ->
  mean D (fun g => F (permuted order g)) = mean D F :> R.
Proof.
case=> /allP sizes same permutes; pose types := undup (flatten [seq permutations g | g <- unzip2 D]).
have typesP g : reflect (exists2 h, h \in unzip2 D & perm_eq g h) (g \in types).
  by rewrite mem_undup; apply: (iffP flatten_mapP) => -[h hD gh]; exists h; rewrite // ?mem_permutations // -mem_permutations.
have size_type g : g \in types -> size g = m by case/typesP=> h /sizes/eqP<- /perm_size.
have same_heights g : g \in types -> perm_eq (permuted order g) g.
  by move/size_type=> size_g; rewrite -{2}(mkseq_nth 0 g) size_g /permuted /mkseq (map_comp (nth 0 g)) perm_map.
have inside : {in unzip2 D, forall g, id g \in types} by move=> g gD; apply/typesP; exists g.
rewrite (mean_by_chance (fun g => F (permuted order g)) (undup_uniq _) inside) (mean_by_chance F (undup_uniq _) inside) -/types.
have onto : perm_eq (map (permuted order) types) types.
  apply: perm_map_self; first exact: undup_uniq.
    move=> g h /size_type size_g /size_type size_h e; apply: (@eq_from_nth _ 0) => [|c]; rewrite size_g // => lt.
    have /mapP[b] : c \in map order (iota 0 m) by rewrite (perm_mem permutes) mem_iota.
    by rewrite mem_iota => /= below ->; have := congr1 (fun s : seq R => s`_b) e; rewrite !nth_mkseq.
  move=> g gT; have /typesP[h hD gh] := gT; apply/typesP; exists h => //.
  exact: perm_trans (same_heights _ gT) gh.
rewrite -[RHS](perm_big _ onto) big_map; apply: eq_big_seq => g /same_heights/same e.
by congr (_ * _); apply/esym.
Qed.

(** The crumbs. *)

Definition well_formed rings k : bool :=
  [&& uniq (flatten (unzip1 rings)), all (fun c => c < m)%N (flatten (unzip1 rings)) &
      all (fun ring : ring => (size ring.1 == k) && (sum (iota 0 k) (nth 0 ring.2) == 0)) rings].

Definition gain rings k g r : R :=
  \sum_(ring <- rings) \sum_(s < k) ring.2`_s * g`_(nth 0%N ring.1 ((r + s) %% k)).

Lemma grid_valueE g X : grid_value m g X = \sum_(c < m) g`_c * X`_c.
Proof. exact: sum_iota. Qed.

Lemma ring_cell rings k (ring : ring) s : well_formed rings k -> ring \in rings -> (0 < k)%N ->
  nth 0%N ring.1 (s %% k) \in ring.1 /\ (nth 0%N ring.1 (s %% k) < m)%N.
Proof.
case/and3P=> _ /allP below /allP sizes inside positive; have /andP[/eqP size_ring _] := sizes _ inside.
have cell : nth 0%N ring.1 (s %% k) \in ring.1 by rewrite mem_nth // size_ring ltn_mod.
by split=> //; apply: below; apply/flatten_mapP; exists ring.
Qed.

Lemma value_crumb rings g X k r : well_formed rings k ->
  grid_value m g (ring_crumb m rings X k r) = grid_value m g X / k%:R + gain rings k g r.
Proof.
move=> ok; rewrite !grid_valueE; under eq_bigr do rewrite nth_mkseq // mulrDr mulrA sumE mulr_sumr.
rewrite big_split -mulr_suml exchange_big /=; congr (_ + _); apply: eq_big_seq => ring inside.
under eq_bigr do rewrite sum_iota mulr_sumr.
rewrite exchange_big; apply: eq_bigr => s _.
have [_ below] := ring_cell (r + s) ok inside (leq_ltn_trans (leq0n s) (ltn_ord s)).
rewrite (bigD1 (Ordinal below)) //= eqxx big1 ?addr0 1?mulrC // => c.
by rewrite -val_eqE eq_sym /= => /negbTE->; rewrite mulr0.
Qed.

Lemma deviations_sum rings k (ring : ring) : well_formed rings k -> ring \in rings -> \sum_(s < k) ring.2`_s = 0.
Proof. by case/and3P=> _ _ /allP sums /sums/andP[_ /eqP]; rewrite sum_iota. Qed.

Lemma gains_cancel rings k g : well_formed rings k -> \sum_(r < k) gain rings k g r = 0.
Proof.
move=> ok; rewrite exchange_big big1_seq //= => ring inside; rewrite exchange_big /=.
rewrite (eq_bigr (fun s : 'I_k => ring.2`_s * \sum_(r < k) g`_(nth 0%N ring.1 r))) => [|s _].
  by rewrite -mulr_suml (deviations_sum ok inside) mul0r.
by rewrite -(sum_turned k s (fun r => g`_(nth 0%N ring.1 r))) mulr_sumr; apply: eq_bigr => r _; rewrite addnC.
Qed.

Lemma no_gain_in_length rings k r : well_formed rings k -> (0 < k)%N -> gain rings k (nseq m 1) r = 0.
Proof.
move=> ok positive; rewrite /gain big1_seq //= => ring inside; rewrite -[RHS](deviations_sum ok inside).
by apply: eq_bigr => s _; have [_ below] := ring_cell (r + s) ok inside positive; rewrite nth_nseq below mulr1.
Qed.

Lemma gain_turned rings k g r : well_formed rings k ->
  gain rings k (permuted (turn (unzip1 rings)) g) r = gain rings k g r.+1.
Proof.
move=> ok; apply: eq_big_seq => ring inside; apply: eq_bigr => s _.
have positive := leq_ltn_trans (leq0n s) (ltn_ord s); have [cell below] := ring_cell (r + s) ok inside positive.
have /and3P[apart _ /allP/(_ _ inside)/andP[/eqP size_ring _]] := ok.
have one : uniq ring.1.
  by move: apart; case/splitPr: inside => a b; rewrite /unzip1 map_cat flatten_cat /= !cat_uniq => /and4P[].
rewrite nth_mkseq // (turn_inside apart (map_f _ inside) cell) next_place // size_ring ?ltn_mod //.
by rewrite -addn1 modnDml addn1.
Qed.

Lemma gain_mod rings k g r : gain rings k g (r %% k) = gain rings k g r.
Proof. by apply: eq_bigr => ring _; apply: eq_bigr => s _; rewrite modnDml. Qed.

Variable plan : seq R -> seq R -> nat -> seq ring.
Let S := symmetric m plan.
Let rings_of f X k := if ring_conditions m (plan f X k) f X k then plan f X k else [::].

Lemma rings_well_formed f X k : well_formed (rings_of f X k) k.
Proof. by rewrite /rings_of; case: ifP => // /and4P[a b c _]; apply/and3P. Qed.

Lemma symmetric_lawful : lawful S.
Proof.
split=> /=.
- move=> g Xs; rewrite grid_valueE; under eq_bigr do rewrite nth_mkseq // sumE mulr_sumr.
  by rewrite sumE exchange_big; apply: eq_bigr => X _; rewrite grid_valueE.
- move=> f g X k positive; have ok := rings_well_formed f X k; rewrite sum_iota.
  under eq_bigr do rewrite (value_crumb _ _ _ ok).
  by rewrite big_split /= gains_cancel // addr0 sumr_const card_ord -[LHS]mulr_natr divfK // pnatr_eq0 -lt0n.
- move=> f g X k r lt [->|->].
    case: ifP => [/and4P[_ _ _ /allP/(_ r)]|_]; first by rewrite mem_iota => /(_ lt)/andP[_ /eqP].
    by rewrite value_crumb // /gain big_nil addr0.
  have ok := rings_well_formed f X k.
  by rewrite (value_crumb _ _ _ ok) no_gain_in_length ?addr0 // (leq_ltn_trans _ lt).
- move=> values /has_best some; rewrite sum_iota -mulr_suml.
  rewrite -(big_mkord xpredT (fun r => (is_best values values`_r)%:R)) -(big_nth 0 xpredT (fun v => (is_best values v)%:R)).
  by rewrite -count_as_sum divff // pnatr_eq0 -lt0n -has_count.
- by move=> values r _; case: (is_best _ _); [right; rewrite divr_ge0 ?ler0n | left; rewrite mul0r].
- move=> g values part crumb _; rewrite grid_valueE sum_iota; under eq_bigr do rewrite nth_mkseq // sum_iota mulr_sumr.
  by rewrite exchange_big; apply: eq_bigr => r _; rewrite grid_valueE mulr_sumr; apply: eq_bigr => c _; rewrite mulrCA.
Qed.

(** The newcomer's choice depends only on the gains, so turning the rings turns it too. *)

Definition leads k (gains : nat -> R) r : R := (all (fun s => gains s <= gains r) (iota 0 k))%:R.

Lemma choice_by_gains k g (c : density S * piece S) r : (r < k)%N ->
  let gains := gain (rings_of c.1 c.2 k) k g in
  choice (S := S) k g c r = leads k gains r / \sum_(s < k) leads k gains s.
Proof.
move=> lt gains; have ok := rings_well_formed c.1 c.2 k.
have best s : (is_best [seq value (s := S) g (offer k c t) | t <- iota 0 k] (value (s := S) g (offer k c s)))%:R = leads k gains s.
  by rewrite /is_best all_map; congr (nat_of_bool _)%:R; apply: eq_all => t; rewrite /= !(value_crumb _ _ _ ok) ler_add2l.
rewrite /choice [pick _ _ _]/= (nth_map 0%N) ?size_iota // nth_iota // best count_as_sum big_map -sum_iota sumE.
by congr (_ / _); apply: eq_bigr => s _; apply: best.
Qed.

Lemma leads_turned rings k g r : well_formed rings k -> (0 < k)%N ->
  leads k (gain rings k (permuted (turn (unzip1 rings)) g)) r = leads k (gain rings k g) (r.+1 %% k).
Proof.
move=> ok positive; congr (nat_of_bool _)%:R; rewrite gain_mod; apply/allP/allP => le s _.
  have := le ((s + k).-1 %% k)%N; rewrite mem_iota ltn_mod gain_mod !gain_turned // prednK ?ltn_addl //.
  by rewrite -gain_mod modnDr gain_mod; apply.
by rewrite !gain_turned // -gain_mod le // mem_iota ltn_mod.
Qed.

Lemma choice_is_even D k (c : density S * piece S) r : is_prior D -> exchangeable m D -> (r < k.+1)%N ->
  mean D (fun g => choice (S := S) k.+1 g c r) = k.+1%:R^-1.
Proof.
move=> priorD exchanges; pose part r := mean D (fun g => choice (S := S) k.+1 g c r).
have ok := rings_well_formed c.1 c.2 k.+1; set rings := rings_of _ _ _ in ok.
have permutes : perm_eq (map (turn (unzip1 rings)) (iota 0 m)) (iota 0 m).
  have /and3P[apart below _] := ok; apply: perm_map_self (iota_uniq _ _) (in2W (turn_inj apart)) _ => b.
  by rewrite !mem_iota; apply: turn_below.
have same s : (s < k.+1)%N -> part s = part 0%N.
  elim: s => // s IH lt; rewrite -IH 1?ltnW // [RHS]/part -[RHS](mean_permuted _ exchanges permutes).
  apply: eq_mean => g; rewrite (choice_by_gains _ _ lt) (choice_by_gains _ _ (ltnW lt)) -/rings leads_turned // modn_small //.
  by congr (_ / _); rewrite -(sum_turned k.+1 1); apply: eq_bigr => t _; rewrite leads_turned.
have: \sum_(s < k.+1) part s = 1.
  by rewrite -mean_sum -(mean_const 1 priorD); apply: eq_mean => g; apply: (choice_sum symmetric_lawful).
under eq_bigr do rewrite same //.
by rewrite sumr_const card_ord -(mulr_natl (part 0%N)) => /mulr1_eq e /same; rewrite e.
Qed.

Lemma exchangeable_neutral (Ds : seq (prior R (seq R))) reports :
  (forall D, D \in Ds -> is_prior D /\ exchangeable m D) -> neutral (S := S) reports Ds.
Proof.
elim: Ds reports => // D Ds IH reports ok; have [priorD exchanges] := ok D (mem_head _ _); apply/andP; split.
  apply/(all_nthP (length S, whole S)) => i _; apply/allP => r; rewrite mem_iota => lt.
  exact/eqP/choice_is_even.
by apply/allP => g _; apply: IH => E inside; apply: ok; rewrite inE inside orbT.
Qed.

Lemma exchangeable_truth_is_best (earlier later : seq (prior R (seq R))) f lie :
  all (@is_prior R _) (earlier ++ later) -> (forall D, D \in later -> exchangeable m D) ->
  ia_utility (S := S) earlier later f lie <= ia_utility (S := S) earlier later f f.
Proof.
move=> priors exchanges; apply: (truth_is_best symmetric_lawful) => // before _.
have ok D : D \in later -> is_prior D /\ exchangeable m D.
  by move=> inside; split; [apply: (allP priors); rewrite mem_cat inside orbT | apply: exchanges].
by rewrite !exchangeable_neutral.
Qed.

Lemma shuffled_exchangeable g : size g = m -> exchangeable m (shuffled R g).
Proof.
move=> size_g; split.
  by rewrite types_shuffled; apply/allP => h; rewrite mem_permutations => /perm_size->; rewrite size_g.
move=> a b same; rewrite /chance !mean_shuffled -!mulr_sumr -!count_as_sum !count_uniq_mem ?permutations_uniq //.
by rewrite !mem_permutations (permPl same).
Qed.

End Symmetric.
