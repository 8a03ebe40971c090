(* Sums, maxima and expectations. *)

From mathcomp Require Import all_ssreflect all_algebra.
From Equicut Require Import Definitions.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Priors.
Variable R : realFieldType.

(* The library's sums do not compute, but have all the lemmas. *)
Lemma sumE T s (F : T -> R) : sum s F = \sum_(x <- s) F x.
Proof. by elim: s => [|x s IH]; rewrite ?big_nil // big_cons -IH. Qed.

Lemma sum_iota k (F : nat -> R) : sum (iota 0 k) F = \sum_(r < k) F r.
Proof. by rewrite sumE -(big_mkord xpredT) /index_iota subn0. Qed.

Lemma sum_only (T : eqType) (s : seq T) t (F : T -> R) :
  uniq s -> t \in s -> \sum_(x <- s) (x == t)%:R * F x = F t.
Proof.
move=> us ts; rewrite (bigD1_seq t) //= eqxx mul1r big1 ?addr0 // => x /negbTE->.
by rewrite mul0r.
Qed.

Lemma has_best (values : seq R) : values != [::] -> has (is_best values) values.
Proof.
elim: values => // v values IH _; have [->|/IH/hasP[best inside is_max]] := eqVneq values [::].
  by rewrite /= /is_best /= lexx.
apply/hasP; have [le|/ltW le] := leP v best; first by exists best; rewrite /is_best /= ?le // inE inside orbT.
by exists v; rewrite ?mem_head // /is_best /= lexx; apply: sub_all is_max => other /le_trans; apply.
Qed.

Lemma count_as_sum (T : Type) (s : seq T) (P : pred T) : (count P s)%:R = \sum_(x <- s) (P x)%:R :> R.
Proof. by elim: s => [|x s IH]; rewrite ?big_nil // big_cons natrD IH. Qed.

Lemma meanE T (D : prior R T) F : mean D F = \sum_(e <- D) e.1 * F e.2.
Proof. exact: sumE. Qed.

Lemma mean_sure T (t : T) (F : T -> R) : mean (sure R t) F = F t.
Proof. by rewrite /mean /= mul1r addr0. Qed.

Lemma eq_mean T (D : prior R T) F G : F =1 G -> mean D F = mean D G.
Proof. by move=> e; rewrite !meanE; apply: eq_bigr => x _; rewrite e. Qed.

Lemma eq_in_mean (T : eqType) (D : prior R T) F G : {in unzip2 D, F =1 G} -> mean D F = mean D G.
Proof. by move=> e; rewrite !meanE; apply: eq_big_seq => x xD; rewrite e // map_f. Qed.

Lemma meanMr T (D : prior R T) F c : mean D (fun t => F t * c) = mean D F * c.
Proof. by rewrite !meanE mulr_suml; apply: eq_bigr => x _; rewrite mulrA. Qed.

Lemma mean_sum T I (D : prior R T) (s : seq I) (F : I -> T -> R) :
  mean D (fun t => \sum_(i <- s) F i t) = \sum_(i <- s) mean D (F i).
Proof.
rewrite meanE; under eq_bigr do rewrite mulr_sumr.
by rewrite exchange_big; apply: eq_bigr => i _; rewrite meanE.
Qed.

Lemma meanB T (D : prior R T) F G : mean D (fun t => F t - G t) = mean D F - mean D G.
Proof. by rewrite !meanE -sumrB; apply: eq_bigr => x _; rewrite mulrBr. Qed.

Lemma mean_const T (D : prior R T) c : is_prior D -> mean D (fun=> c) = c.
Proof.
case/andP=> _ /eqP one; rewrite -[RHS]mul1r -one -meanMr.
by apply: eq_mean => t; rewrite mul1r.
Qed.

(* A mean depends only on the chances of what it looks at. *)
Lemma mean_by_chance (T U : eqType) (D : prior R T) (look : T -> U) (s : seq U) F :
  uniq s -> {in unzip2 D, forall t, look t \in s} ->
  mean D (fun t => F (look t)) = \sum_(u <- s) chance D (fun t => look t == u) * F u.
Proof.
move=> us inside; under eq_bigr do rewrite -meanMr.
rewrite -mean_sum; apply: eq_in_mean => t /inside ts.
by rewrite -(sum_only F us ts); apply: eq_bigr => u _; rewrite eq_sym.
Qed.

Lemma eq_expect T (Ds : seq (prior R T)) F G : F =1 G -> expect Ds F = expect Ds G.
Proof. by elim: Ds F G => [|D Ds IH] F G e /=; [apply: e | apply: eq_mean => t; apply: IH]. Qed.

Lemma expect_in (T : eqType) (Ds : seq (prior R T)) F G : (forall ts, possible Ds ts -> F ts = G ts) -> expect Ds F = expect Ds G.
Proof.
elim: Ds F G => [|D Ds IH] F G e /=; first exact: e.
by apply: eq_in_mean => t tD; apply: IH => ts ok; apply: e; rewrite /possible /= tD.
Qed.

Lemma expect_le (T : eqType) (Ds : seq (prior R T)) F G :
  all (@is_prior R T) Ds -> (forall ts, possible Ds ts -> F ts <= G ts) -> expect Ds F <= expect Ds G.
Proof.
elim: Ds F G => [|D Ds IH] F G /=; first by move=> _; apply.
case/andP=> /andP[/allP positive _] priors le; rewrite !meanE !big_seq; apply: ler_sum => e eD.
apply: ler_wpmul2l; first exact: positive.
by apply: IH => // ts ok; apply: le; rewrite /possible /= map_f.
Qed.

Lemma expect_sum T I (Ds : seq (prior R T)) (s : seq I) (F : I -> seq T -> R) (c : I -> R) :
  expect Ds (fun ts => \sum_(i <- s) F i ts * c i) = \sum_(i <- s) expect Ds (F i) * c i.
Proof.
elim: Ds F => [|D Ds IH] F //=; under eq_bigr do rewrite -meanMr.
by rewrite -mean_sum; apply: eq_mean => t; rewrite (IH (fun i ts => F i (t :: ts))).
Qed.

Lemma expect_around T (earlier later : seq (prior R T)) t F :
  expect (earlier ++ sure R t :: later) F =
  expect earlier (fun before => expect later (fun after => F (before ++ t :: after))).
Proof.
elim: earlier F => [|D Ds IH] F; first exact: mean_sure.
by apply: eq_mean => u; rewrite -/cat -/(@expect R T) IH.
Qed.

Lemma possible_size (T : eqType) (Ds : seq (prior R T)) ts : possible Ds ts -> size ts = size Ds.
Proof. by rewrite /possible all2E => /andP[/eqP]. Qed.

(* All the orders of a list, equally likely. *)
Definition shuffled (T : eqType) (s : seq T) : prior R (seq T) :=
  [seq ((size (permutations s))%:R^-1, t) | t <- permutations s].

Lemma mean_shuffled (T : eqType) (s : seq T) F :
  mean (shuffled s) F = \sum_(t <- permutations s) (size (permutations s))%:R^-1 * F t.
Proof. by rewrite meanE big_map. Qed.

Lemma types_shuffled (T : eqType) (s : seq T) : unzip2 (shuffled s) = permutations s.
Proof. by rewrite /unzip2 -map_comp map_id. Qed.

Lemma shuffled_prior (T : eqType) (s : seq T) : is_prior (shuffled s).
Proof.
apply/andP; split; first by rewrite all_map; apply/allP => t _ /=; rewrite invr_ge0 ler0n.
rewrite /chance mean_shuffled -mulr_sumr -natr_sum sum1_size mulVf // pnatr_eq0 size_eq0.
by apply/eqP => none; have := mem_permutations s s; rewrite none perm_refl.
Qed.

End Priors.

Lemma perm_map_self (T : eqType) (f : T -> T) (s : seq T) :
  uniq s -> {in s &, injective f} -> {in s, forall x, f x \in s} -> perm_eq (map f s) s.
Proof.
move=> us inj into; have um : uniq (map f s) by rewrite map_inj_in_uniq.
have sub : {subset map f s <= s} by move=> _ /mapP[x xs ->]; apply: into.
by apply: uniq_perm => //; case: (uniq_min_size um sub); rewrite // size_map.
Qed.
