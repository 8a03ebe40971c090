(* Round-Robin with passes is BIC. A report is sorted by swaps of neighbours, and no swap costs anything. *)

From mathcomp Require Import all_ssreflect all_algebra ring.
From Equicut Require Import Definitions Priors RoundRobin.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.

(* Moving an item up her list, and changing what follows it, cannot lose it. *)
Lemma still_picked lists lists' i head skipped g tail tail' turns gone :
  (forall j, j != i -> nth [::] lists' j = nth [::] lists j) ->
  nth [::] lists i = head ++ skipped ++ g :: tail -> nth [::] lists' i = head ++ g :: tail' ->
  (i, g) \in picks lists turns gone -> (i, g) \in picks lists' turns gone.
Proof.
move=> others own own'; elim: turns gone => // j turns IH gone inside.
have /andP[_ free] := picked inside; move: inside => /=; have [->|/others->] := eqVneq j i.
  rewrite own own' !filter_cat /= free; case: (filter _ head) => [|h _] /=; first by rewrite mem_head.
  by rewrite !inE => /orP[->|/IH->]; rewrite ?orbT.
by case: filter => [/IH|h _] //; rewrite !inE => /orP[->|/IH->]; rewrite ?orbT.
Qed.

Lemma picks_renamed (name : nat -> nat) lists turns gone : injective name ->
  picks (map (map name) lists) turns (map name gone) = [seq (p.1, name p.2) | p <- picks lists turns gone].
Proof.
move=> inj; elim: turns gone => //= i turns IH gone.
have -> : nth [::] (map (map name) lists) i = map name (nth [::] lists i) by elim: (lists) i => [|w ws IHw] [|i] /=.
rewrite filter_map (@eq_filter _ _ (fun g => g \notin gone)) => [|g]; last by rewrite /= mem_map.
by case: filter => //= g _; rewrite -IH.
Qed.

Definition swap (a b g : nat) : nat := if g == a then b else if g == b then a else g.

Lemma swapK a b : involutive (swap a b).
Proof.
move=> g; rewrite /swap; case: (eqVneq g a) => [->|/negbTE ga]; first by rewrite eqxx; case: eqP.
by case: (eqVneq g b) => [->|/negbTE gb]; rewrite ?eqxx ?ga ?gb.
Qed.

Lemma swap_neighbours a b head tail : uniq (head ++ a :: b :: tail) ->
  map (swap a b) (head ++ a :: b :: tail) = head ++ b :: a :: tail.
Proof.
rewrite uniq_catC /= inE !mem_cat !negb_or => /and3P[/and3P[ab a_tail a_head] /andP[b_tail b_head] _].
have fixed s : a \notin s -> b \notin s -> map (swap a b) s = s.
  by move=> /memPn no_a /memPn no_b; apply: map_id_in => g inside; rewrite /swap !ifN ?no_a ?no_b.
by rewrite map_cat /= !fixed // /swap !eqxx eq_sym (negbTE ab).
Qed.

Local Open Scope ring_scope.

Section Incentives.
Variables (R : realFieldType) (m : nat).
Let orders := shuffled R (iota 0 m).

Definition becomes (T U : Type) (look : T -> U) (D : prior R T) (E : prior R U) : Prop :=
  forall F, mean D (fun t => F (look t)) = mean E F.

Lemma expect_becomes (T : eqType) U (look : T -> U) Ds E F : {in Ds, forall D, becomes look D E} ->
  expect Ds (fun ts => F (map look ts)) = expect (nseq (size Ds) E) F.
Proof.
elim: Ds F => //= D Ds IH F ok; rewrite -(ok D (mem_head _ _)); apply: eq_mean => t.
by apply: (IH (fun us => F (look t :: us))) => D' inside; apply: ok; rewrite inE inside orbT.
Qed.

Lemma full_wishes (v : seq R) : size (wishes m v) = m -> perm_eq (wishes m v) (iota 0 m).
Proof.
rewrite perm_sort size_sort size_filter -[X in _ = X](size_iota 0 m) => /eqP.
by rewrite -all_count => /all_filterP->.
Qed.

Lemma neutral_becomes (D : prior R (seq R)) : neutral_on_goods m D -> becomes (wishes m) D orders.
Proof.
case/andP=> /allP full /allP even F; rewrite mean_shuffled size_permutations ?iota_uniq // size_iota.
rewrite (mean_by_chance (look := wishes m) F (permutations_uniq (iota 0 m))) => [|v /full/eqP/full_wishes].
  by apply: eq_big_seq => order /even/eqP->.
by rewrite mem_permutations.
Qed.

Lemma swap_becomes a b : (a < m)%N -> (b < m)%N -> becomes (map (swap a b)) orders orders.
Proof.
move=> item_a item_b F; have inj := can_inj (swapK a b); rewrite !mean_shuffled.
have items : perm_eq (map (swap a b) (iota 0 m)) (iota 0 m).
  by apply: perm_map_self (iota_uniq _ _) (in2W inj) _ => g; rewrite !mem_iota /swap; do 2?case: ifP.
have onto : perm_eq (map (map (swap a b)) (permutations (iota 0 m))) (permutations (iota 0 m)).
  apply: perm_map_self (permutations_uniq _) (in2W (inj_map inj)) _ => order.
  by rewrite !mem_permutations => /(perm_map (swap a b))/perm_trans; apply.
by rewrite -[RHS](perm_big _ onto) big_map.
Qed.

(* Agent i has l agents after her, and all but she draw their lists evenly. *)
Variables (i l : nat).
Let on_average (F : seq (seq nat) -> seq (seq nat) -> R) : R :=
  expect (nseq i orders) (fun before => expect (nseq l orders) (F before)).
Let gets wish g before after : bool := (i, g) \in picks (before ++ wish :: after) (rounds m (i + l.+1)) [::].
Definition interim (wish : seq nat) (g : nat) : R := on_average (fun before after => (gets wish g before after)%:R).

Let priors k : all (@is_prior R _) (nseq k orders).
Proof. by rewrite all_nseq shuffled_prior orbT. Qed.

Lemma average_le F G : (forall before after, size before = i -> F before after <= G before after) -> on_average F <= on_average G.
Proof.
move=> le; apply: expect_le (priors i) _ => before /possible_size; rewrite size_nseq => size_before.
by apply: expect_le (priors l) _ => after _; apply: le.
Qed.

Lemma own_list (before after : seq (seq nat)) wish : size before = i -> nth [::] (before ++ wish :: after) i = wish.
Proof. by move<-; rewrite nth_cat ltnn subnn. Qed.

Lemma interim_moved_up head skipped g tail tail' :
  interim (head ++ skipped ++ g :: tail) g <= interim (head ++ g :: tail') g.
Proof.
apply: average_le => before after size_before; rewrite ler_nat; case got: (gets _ _ _ _) => //; rewrite lt0b.
apply: still_picked (own_list _ _ size_before) (own_list _ _ size_before) got => j.
by rewrite !nth_cat size_before; case: ltngtP => // lt _; rewrite -(subnSK lt).
Qed.

Lemma interim_unwished wish other g : g \notin wish -> interim wish g <= interim other g.
Proof.
move=> out; apply: average_le => before after size_before; rewrite ler_nat; case got: (gets _ _ _ _) => //.
by case/picked/andP: got; rewrite own_list // (negbTE out).
Qed.

Lemma interim_prefix wish more g : g \in wish -> interim wish g = interim (wish ++ more) g.
Proof. by case/splitPr=> head tail; apply/le_anti; rewrite -catA /= !(interim_moved_up head [::]). Qed.

Lemma interim_swapped a b wish g : (a < m)%N -> (b < m)%N -> interim (map (swap a b) wish) (swap a b g) = interim wish g.
Proof.
move=> item_a item_b; have inj := can_inj (swapK a b).
have renamed k F : expect (nseq k orders) F = expect (nseq k orders) (fun lists => F (map (map (swap a b)) lists)).
  by rewrite (expect_becomes (E := orders)) ?size_nseq // => D /nseqP[-> _]; apply: swap_becomes.
rewrite /interim /on_average renamed; apply: eq_expect => before; rewrite renamed; apply: eq_expect => after.
rewrite /gets -map_cons -map_cat (picks_renamed _ _ [::] inj).
by rewrite (mem_map (f := fun p : nat * nat => (p.1, swap a b p.2)) _ _ (i, g)) // => -[j x] [k y] [-> /inj->].
Qed.

Variable v : seq R.
Hypothesis positive : all (>= 0) v.
Definition expected (wish : seq nat) : R := \sum_(g <- iota 0 m) interim wish g * v`_g.

Lemma expected_longer wish more : expected wish <= expected (wish ++ more).
Proof.
apply: ler_sum => g _; rewrite ler_wpmul2r ?nonnegative //.
by have [/(interim_prefix more)->|] := boolP (g \in wish); last exact: interim_unwished.
Qed.

Lemma expected_worthless more : expected (wishes m v ++ more) = expected (wishes m v).
Proof.
apply: eq_big_seq => g; rewrite mem_iota => lt.
by have [/(interim_prefix more)->|/(unwished positive lt)->] := boolP (g \in wishes m v); rewrite ?mulr0.
Qed.

Lemma expected_swap head a b tail : perm_eq (head ++ b :: a :: tail) (iota 0 m) -> v`_b <= v`_a ->
  expected (head ++ b :: a :: tail) <= expected (head ++ a :: b :: tail).
Proof.
move=> items better; have once : uniq (head ++ b :: a :: tail) by rewrite (perm_uniq items) iota_uniq.
have [item_a item_b] : a \in iota 0 m /\ b \in iota 0 m by rewrite -!(perm_mem items) !mem_cat !inE !eqxx !orbT.
have ab : a != b by move: once; rewrite uniq_catC /= inE eq_sym => /andP[/norP[]].
have moved g : interim (head ++ a :: b :: tail) g = interim (head ++ b :: a :: tail) (swap b a g).
  by move: item_a item_b; rewrite !mem_iota => lt_a lt_b; rewrite -[RHS](interim_swapped _ _ lt_b lt_a) swapK swap_neighbours.
have := interim_moved_up head [:: b] a tail (b :: tail); rewrite moved /swap (negbTE ab) eqxx /= => higher.
rewrite -subr_ge0 -sumrB (bigD1_seq a) ?iota_uniq // -big_filter (bigD1_seq b) ?filter_uniq ?iota_uniq ?mem_filter 1?eq_sym ?ab //=.
rewrite big1_seq => [|g]; last by rewrite mem_filter moved /swap => /and3P[/negbTE-> /negbTE-> _]; rewrite subrr.
rewrite !moved /swap !eqxx (negbTE ab) addr0 -!mulrBl -[X in _ + X * _]opprB mulNr -mulrBr.
by rewrite mulr_ge0 // subr_ge0.
Qed.

Lemma expected_to_front head skipped a tail : perm_eq (head ++ skipped ++ a :: tail) (iota 0 m) ->
  all (fun b => v`_b <= v`_a) skipped -> expected (head ++ skipped ++ a :: tail) <= expected (head ++ a :: skipped ++ tail).
Proof.
elim: skipped head => //= b skipped IH head; rewrite -cat_rcons => items /andP[better /(IH _ items)/le_trans]; apply.
rewrite cat_rcons; apply: expected_swap better; apply: perm_trans items.
by rewrite -cat_rcons perm_cat2l (perm_catCA [:: a] skipped).
Qed.

Lemma expected_sorted head wish best : pairwise (fun a b => v`_b <= v`_a) best -> perm_eq wish best ->
  perm_eq (head ++ wish) (iota 0 m) -> expected (head ++ wish) <= expected (head ++ best).
Proof.
elim: best head wish => [|a best IH] head wish /=; first by move=> _ /perm_nilP->.
case/andP=> /allP top sorted same; have inside : a \in wish by rewrite (perm_mem same) mem_head.
case/splitPr: inside same => skipped tail; rewrite (perm_catCA skipped [:: a]) perm_cons => same items.
apply: le_trans (expected_to_front items _) _; first by apply/allP => b inside; rewrite top // -(perm_mem same) mem_cat inside.
rewrite -!(cat_rcons a head); apply: IH => //; apply: perm_trans items.
by rewrite cat_rcons perm_cat2l (perm_catCA [:: a] skipped).
Qed.

Definition completed (report : seq R) : seq nat := wishes m report ++ [seq g <- iota 0 m | ~~ (0 < report`_g)].

Lemma completed_items report : perm_eq (completed report) (iota 0 m).
Proof. by rewrite perm_sym -(perm_filterC (fun g => 0 < report`_g)) perm_cat2r perm_sym perm_sort. Qed.

Lemma expected_truth (lie : seq R) : expected (wishes m lie) <= expected (wishes m v).
Proof.
rewrite -(expected_worthless [seq g <- iota 0 m | ~~ (0 < v`_g)]); apply: le_trans (expected_longer _ _) _.
apply: (@expected_sorted [::] (completed lie) (completed v) _ _ (completed_items lie)); last first.
  by rewrite (permPr (completed_items v)) completed_items.
have last_place a b : b \in [seq g <- iota 0 m | ~~ (0 < v`_g)] -> v`_b <= v`_a.
  by rewrite mem_filter -leNgt => /andP[/le_trans-> //]; apply: nonnegative.
rewrite pairwise_cat wishes_sorted /=; apply/andP; split; first by apply/allrelP => a b _; apply: last_place.
by apply/(pairwiseP 0%N) => a b _ inside _; apply/last_place/mem_nth.
Qed.

End Incentives.

Section Truth.
Variables (R : realFieldType) (m : nat).

Lemma rival_wishes_all (Ds : seq (prior R (seq R))) ts : all (neutral_on_goods m) Ds -> possible Ds ts ->
  {in ts, forall t, perm_eq (wishes m t) (iota 0 m)}.
Proof.
elim: Ds ts => [|D Ds IH] [|t ts] //= /andP[/andP[/allP full _] rest] /andP[/full/eqP/full_wishes items ok] u.
by case/predU1P=> [->//|]; apply: IH.
Qed.

(* With a rival, nothing is left for agent 0 at the end. *)
Lemma utility_expected (earlier later : seq (prior R (seq R))) v report :
  all (neutral_on_goods m) (earlier ++ later) -> earlier ++ later != [::] ->
  rr_utility m earlier later v report = expected m (size earlier) (size later) v (wishes m report).
Proof.
rewrite all_cat => /andP[first second] some; rewrite /rr_utility expect_around /expected /interim -expect_sum.
rewrite -(expect_becomes (look := wishes m)) => [|D /(allP first)/neutral_becomes //].
apply: expect_in => before ok_before; rewrite -expect_sum.
rewrite -(expect_becomes (look := wishes m)) => [|D /(allP second)/neutral_becomes //].
apply: expect_in => after ok_after; rewrite /worth sumE big_filter big_mkcond; apply: eq_big_seq => g item.
set reports := before ++ _; rewrite -map_cons -map_cat -/reports.
have <- : size reports = (size earlier + (size later).+1)%N by rewrite size_cat /= (possible_size ok_before) (possible_size ok_after).
have [t rival] : exists t, t \in before ++ after.
  move: some; rewrite -size_eq0 size_cat -(possible_size ok_before) -(possible_size ok_after) -size_cat.
  by case: (before ++ after) => // t ts _; exists t; rewrite mem_head.
have /wish_is_picked taken : g \in wishes m (nth [::] reports (index t reports)).
  move: rival; rewrite mem_cat => /orP[] inside; rewrite nth_index ?mem_cat ?inE ?inside ?orbT //.
    by rewrite (perm_mem (rival_wishes_all first ok_before inside)).
  by rewrite (perm_mem (rival_wishes_all second ok_after inside)).
case: eqP => [<-|other]; first by rewrite taken mul1r.
by case: (boolP (_ \in _)) => [/rr_pass_picked //|_]; rewrite mul0r.
Qed.

Lemma alone_gets_all (report : seq R) g : rr_pass m [:: report] g = 0%N.
Proof.
rewrite /rr_pass; case e: [seq p <- _ | _] => [|[[|j] h] rest] //.
by have := mem_head (j.+1, h) rest; rewrite -e mem_filter => /andP[_ /picked] /=; rewrite nth_nil.
Qed.

Lemma truth_is_best_for_goods (earlier later : seq (prior R (seq R))) v lie :
  all (neutral_on_goods m) (earlier ++ later) -> all (>= 0) v ->
  rr_utility m earlier later v lie <= rr_utility m earlier later v v.
Proof.
move=> even positive; have [|some] := eqVneq (earlier ++ later) [::]; last by rewrite !utility_expected // expected_truth.
case: earlier later {even} => [|//] [|//] _; rewrite /rr_utility !expect_around /= /bundle.
by rewrite !(@eq_filter _ (fun g => rr_pass m [:: _] g == 0%N) predT) // => g; rewrite alone_gets_all.
Qed.

End Truth.
