(* IA is proportional, and BIC under neutral priors. *)

From mathcomp Require Import all_ssreflect all_algebra ring.
From Equicut Require Import Definitions Priors.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Accommodation.
Variables (R : realFieldType) (S : setting R).
Hypothesis laws : lawful S.
Implicit Types (f g h : density S) (c : density S * piece S) (reports : seq (density S)).

Let nobody := (length S, whole S).
Let size_values k g c : size [seq value g (offer k c r) | r <- iota 0 k] = k.
Proof. by rewrite size_map size_iota. Qed.

(** One offer. *)

Lemma offer_sum k h c : \sum_(r < k.+1) value h (offer k.+1 c r) = value h c.2.
Proof. by rewrite -(split_parts laws c.1 h c.2 (ltn0Sn k)) sum_iota. Qed.

Lemma choice_sum k g c : \sum_(r < k.+1) choice k.+1 g c r = 1.
Proof.
have := pick_one laws (values := [seq value g (offer k.+1 c r) | r <- iota 0 k.+1]) isT.
by rewrite size_values sum_iota.
Qed.

Lemma choice_best k g c (r : 'I_k) : choice k g c r = 0 \/
  0 <= choice k g c r /\ forall s : 'I_k, value g (offer k c s) <= value g (offer k c r).
Proof.
have := pick_best laws (values := [seq value g (offer k c r) | r <- iota 0 k]) (r := r).
rewrite size_values => /(_ (ltn_ord r)) [|[positive /allP best]]; [by left | right; split=> // s].
have := best (value g (offer k c s)); rewrite (nth_map 0%N) ?size_iota // nth_iota //; apply.
by apply/mapP; exists (val s); rewrite // mem_iota /= ltn_ord.
Qed.

Lemma value_taken k g h c : value h (taken k g c) = \sum_(r < k) choice k g c r * value h (offer k c r).
Proof.
have := gathered laws h (values := [seq value g (offer k c r) | r <- iota 0 k]) (offer k c) (or_introl erefl).
by rewrite size_values sum_iota.
Qed.

Lemma value_kept k g h c : value h (kept k.+1 g c) = value h c.2 - value h (taken k.+1 g c).
Proof.
have := gathered laws h (values := [seq value g (offer k.+1 c r) | r <- iota 0 k.+1]) (offer k.+1 c) (or_intror erefl).
rewrite size_values sum_iota value_taken -(offer_sum k) -sumrB => ->.
by apply: eq_bigr => r _; rewrite mulrBl mul1r.
Qed.

Lemma cutter_loses k g c : value c.1 (taken k.+1 g c) = value c.1 c.2 / k.+1%:R.
Proof.
rewrite value_taken -[RHS]mul1r -[X in X * _](choice_sum k g c) mulr_suml; apply: eq_bigr => r _.
by rewrite (split_equal laws) //; left.
Qed.

Lemma taken_is_best k g c (s : 'I_k.+1) : value g (offer k.+1 c s) <= value g (taken k.+1 g c).
Proof.
rewrite value_taken -[X in X <= _]mul1r -(choice_sum k g c) mulr_suml; apply: ler_sum => r _.
by case: (choice_best g c r) => [->|[positive best]]; rewrite ?mul0r // ler_wpmul2l.
Qed.

Lemma newcomer_gains k g c : value g c.2 / k.+1%:R <= value g (taken k.+1 g c).
Proof.
rewrite ler_pdivr_mulr ?ltr0n // mulr_natr -(offer_sum k) -[X in _ *+ X]card_ord -sumr_const.
by apply: ler_sum => s _; apply: taken_is_best.
Qed.

Lemma no_better_pick k f lie c : value f (taken k.+1 lie c) <= value f (taken k.+1 f c).
Proof.
rewrite [X in X <= _]value_taken -[X in _ <= X]mul1r -(choice_sum k lie c) mulr_suml; apply: ler_sum => r _.
by case: (choice_best lie c r) => [->|[positive _]]; rewrite ?mul0r // ler_wpmul2l // taken_is_best.
Qed.

(** One round. *)

Lemma ia_rcons reports g : ia (rcons reports g) = round (ia reports) g.
Proof. exact: foldl_rcons. Qed.

Lemma ia_reports reports : unzip1 (ia reports) = reports.
Proof.
elim/last_ind: reports => // reports g IH.
by rewrite ia_rcons /unzip1 map_rcons -map_comp; congr rcons.
Qed.

Lemma size_ia reports : size (ia reports) = size reports.
Proof. by rewrite -[in RHS](ia_reports reports) size_map. Qed.

Lemma report_at reports i : (i < size reports)%N -> (nth nobody (ia reports) i).1 = nth (length S) reports i.
Proof. by move=> lt; rewrite -[in RHS](ia_reports reports) (nth_map nobody) ?size_ia. Qed.

Lemma lot_cutter reports g i : (i < size reports)%N ->
  lot (rcons reports g) i = kept (size reports).+1 g (nth nobody (ia reports) i).
Proof. by move=> lt; rewrite /lot ia_rcons nth_rcons size_map size_ia lt (nth_map nobody) ?size_ia. Qed.

Lemma lot_newcomer reports g h : reports != [::] ->
  value h (lot (rcons reports g) (size reports)) =
  \sum_(i < size reports) value h (taken (size reports).+1 g (nth nobody (ia reports) i)).
Proof.
rewrite -size_eq0 /lot ia_rcons nth_rcons size_map -size_ia ltnn eqxx.
by case: (ia reports) => // c cs _; rewrite (additive laws) sumE big_map (big_nth nobody) big_mkord.
Qed.

Lemma lots_cover reports h : reports != [::] -> \sum_(i < size reports) value h (lot reports i) = value h (whole S).
Proof.
elim/last_ind: reports => // reports g IH _; have [->|some] := eqVneq reports [::]; first by rewrite big_ord1.
rewrite size_rcons big_ord_recr /= lot_newcomer // -big_split -IH //; apply: eq_bigr => i _ /=.
by rewrite lot_cutter // value_kept subrK.
Qed.

Lemma lots_proportional reports i : (i < size reports)%N ->
  let f := nth (length S) reports i in value f (whole S) / (size reports)%:R <= value f (lot reports i).
Proof.
elim/last_ind: reports i => // reports g IH i.
rewrite size_rcons ltnS leq_eqVlt nth_rcons => /predU1P[->|lt] /=.
  rewrite ltnn eqxx; have [->|some] := eqVneq reports [::]; first by rewrite divr1.
  by rewrite lot_newcomer // -(lots_cover g some) mulr_suml; apply: ler_sum => j _; apply: newcomer_gains.
have := IH i lt; rewrite /= lt lot_cutter // value_kept -report_at // cutter_loses -/(lot reports i).
have positive : 0 < (size reports)%:R :> R by rewrite ltr0n (leq_ltn_trans _ lt).
rewrite !ler_pdivr_mulr ?ltr0Sn // => /le_trans; apply.
by rewrite mulrBl divfK ?pnatr_eq0 // mulrS mulrDr mulr1 addrC addKr.
Qed.

Lemma proportional_after_each_round reports t i : (i < t <= size reports)%N ->
  let f := nth (length S) reports i in
  (forall h, \sum_(j < t) value h (lot (take t reports) j) = value h (whole S)) /\
  value f (whole S) / t%:R <= value f (lot (take t reports) i).
Proof.
case/andP=> lt /size_takel size_t; split=> [h|].
  by have := @lots_cover (take t reports) h; rewrite -size_eq0 size_t -lt0n; apply; apply: leq_ltn_trans lt.
by have := @lots_proportional (take t reports) i; rewrite size_t nth_take //; apply.
Qed.

(** Incentives. *)

Lemma round_identity reports D i h : is_prior D -> neutral_after reports D -> (i < size reports)%N ->
  mean D (fun g => value h (lot (rcons reports g) i)) =
  (size reports)%:R / (size reports).+1%:R * value h (lot reports i).
Proof.
move=> priorD /(all_nthP nobody) /(_ i); rewrite size_ia => even lt; have /allP {}even := even lt.
under eq_mean do rewrite lot_cutter // value_kept value_taken.
rewrite meanB mean_const // mean_sum.
under eq_bigr => r _ do rewrite meanMr (eqP (even r _)) ?mem_iota ?add0n ?ltn_ord //.
rewrite -mulr_sumr offer_sum -/(lot reports i).
have: (size reports).+1%:R != 0 :> R by rewrite pnatr_eq0.
by rewrite mulrS; move: (_%:R) (value _ _) => t v nonzero; field.
Qed.

Lemma arrival_identity later reports i h :
  all (@is_prior R _) later -> neutral reports later -> (i < size reports)%N ->
  expect later (fun after => value h (lot (reports ++ after) i)) =
  (size reports)%:R / (size reports + size later)%:R * value h (lot reports i).
Proof.
elim: later reports => [|D later IH] reports /=.
  by move=> _ _ lt; rewrite cats0 addn0 divff ?mul1r // pnatr_eq0 -lt0n (leq_ltn_trans _ lt).
case/andP=> priorD priors /andP[now /allP next] lt.
pose ratio : R := (size reports).+1%:R / (size reports + (size later).+1)%:R.
rewrite (eq_in_mean (G := fun g => value h (lot (rcons reports g) i) * ratio)) => [|g /next ok].
  by rewrite meanMr round_identity // mulrAC mulrA divfK // pnatr_eq0.
under eq_expect do rewrite -cat_rcons.
by rewrite IH // size_rcons 1?ltnW // mulrC addSnnS.
Qed.

Lemma truth_is_best earlier later f lie :
  all (@is_prior R _) (earlier ++ later) ->
  (forall before, possible earlier before -> neutral (rcons before f) later && neutral (rcons before lie) later) ->
  ia_utility earlier later f lie <= ia_utility earlier later f f.
Proof.
rewrite all_cat => /andP[priors priors'] even; rewrite /ia_utility !expect_around.
apply: expect_le => // before ok; have /andP[for_truth for_lie] := even _ ok.
rewrite -(possible_size ok); under eq_expect do rewrite -cat_rcons.
under [X in _ <= X]eq_expect do rewrite -cat_rcons.
rewrite !arrival_identity ?size_rcons // ler_wpmul2l ?divr_ge0 ?ler0n //.
have [->//|some] := eqVneq before [::].
by rewrite !lot_newcomer //; apply: ler_sum => j _; apply: no_better_pick.
Qed.

End Accommodation.
