(* The literal split is a SplitEqual. *)

From mathcomp Require Import all_ssreflect all_algebra ring.
From Equicut Require Import Definitions Literal Priors.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Intervals.
Variable R : realFieldType.
Implicit Types (f g : steps R) (I J : interval R) (X : seq (interval R)) (F : R -> R).

Definition rise F X : R := \sum_(I <- X) (F I.2 - F I.1).

Lemma step_valueE g X : step_value g X = rise (integral g) X.
Proof. exact: sumE. Qed.

Lemma rise_merged F X : rise F (merged X) = rise F X.
Proof.
have -> : rise F X = rise F (in_order X) by apply: perm_big; rewrite perm_sym perm_sort.
rewrite /merged /rise; elim: (in_order X) => //= I Y IH; rewrite big_cons -IH /prepend.
case: eqP => [->|_]; first by rewrite subrr add0r.
case: (foldr _ _ Y) => [|J Z]; first by rewrite big_cons.
by case: eqP => [->|_]; rewrite !big_cons //=; ring.
Qed.

Lemma min_max F x b : F (Num.min x b) + F (Num.max x b) = F x + F b.
Proof. by case: leP => // _; rewrite addrC. Qed.

Lemma rise_flat_parts F f I : rise F (flat_parts f I) = F I.2 - F I.1.
Proof.
elim: f I => [|[h b] f IH] I /=; first exact: big_seq1.
by rewrite /rise big_cons -/(rise _ _) IH /= addrACA -opprD !min_max; ring.
Qed.

Lemma rise_refined F f X : rise F (refined f X) = rise F X.
Proof.
rewrite /rise big_filter big_rmcond => [|I /negbNE/eqP->]; last exact: subrr.
by rewrite big_flatten big_map; apply: eq_bigr => I _; apply: rise_flat_parts.
Qed.

(* Both ends of I lie on one side of b. *)
Definition avoids I (b : R) : bool := (I.1 <= b) && (I.2 <= b) || (b <= I.1) && (b <= I.2).

Lemma avoids_cut I b c : avoids I b -> avoids (Num.min I.1 c, Num.min I.2 c) b && avoids (Num.max I.1 c, Num.max I.2 c) b.
Proof.
rewrite /avoids /= !(le_minl, le_minr, le_maxl, le_maxr); move: (le_total b c).
by case: (b <= c); case: (c <= b); case: (I.1 <= b); case: (I.2 <= b); case: (b <= I.1); case: (b <= I.2).
Qed.

Lemma parts_keep_avoiding f I J b : avoids I b -> J \in flat_parts f I -> avoids J b.
Proof.
elim: f I => [|[h c] f IH] I ok /=; first by rewrite inE => /eqP->.
by have /andP[left right] := avoids_cut c ok; case/predU1P=> [->//|]; apply: IH.
Qed.

Definition straight F I : Prop := forall k r, (r <= k)%N -> F (point I k r) = F I.1 + r%:R / k%:R * (F I.2 - F I.1).

Lemma point_below I k r b : (r <= k)%N -> I.1 <= b -> I.2 <= b -> point I k r <= b.
Proof.
move=> le first second; rewrite /point; set t := _ / _.
have positive : 0 <= t by rewrite divr_ge0 ?ler0n.
have small : t <= 1 by rewrite /t; case: (k) le => [|j] le; rewrite ?invr0 ?mulr0 ?ler01 // ler_pdivr_mulr ?ltr0n // mul1r ler_nat.
rewrite -subr_ge0 (_ : _ - _ = (1 - t) * (b - I.1) + t * (b - I.2)); last by ring.
by rewrite addr_ge0 // mulr_ge0 // subr_ge0.
Qed.

Lemma point_above I k r b : (r <= k)%N -> b <= I.1 -> b <= I.2 -> b <= point I k r.
Proof.
move=> le first second; have := @point_below (- I.1, - I.2) k r (- b) le.
by rewrite /point /= -opprD mulrN -opprD !ler_opp2; apply.
Qed.

Lemma straight_step h b f I : avoids I b -> (b <= I.1 -> b <= I.2 -> straight (integral f) I) -> straight (integral ((h, b) :: f)) I.
Proof.
case/orP=> /andP[first second] rest k r le /=.
  have inside := point_below le first second.
  by rewrite !min_l // !max_r // /point; move: (_ / _) => t; ring.
have inside := point_above le first second.
by rewrite !min_r // !max_l // rest //; move: (_ / _) => t; ring.
Qed.

Lemma straight_point F I : I.1 = I.2 -> straight F I.
Proof. by move=> e k r _; rewrite /point e !subrr !mulr0 !addr0. Qed.

Lemma parts_straight f I J : J \in flat_parts f I -> straight (integral f) J.
Proof.
elim: f I => [|[h b] f IH] I; first by move=> _ k r _ /=; rewrite subrr mulr0 addr0.
rewrite [flat_parts _ _]/= => /predU1P[->|inside]; apply: straight_step.
- by rewrite /avoids /= !le_minl lexx !orbT.
- by rewrite /= !le_minr lexx !andbT => first second; apply: straight_point; rewrite /= !min_r.
- by apply: parts_keep_avoiding inside; rewrite /avoids /= !le_maxr lexx !orbT.
- by move=> _ _; apply: IH inside.
Qed.

Lemma refinedP f X J : J \in refined f X -> exists2 I, I \in X & J \in flat_parts f I.
Proof. by rewrite mem_filter => /andP[_ /flatten_mapP]. Qed.

Lemma rise_crumb F X k r : (r < k)%N -> {in X, forall I, straight F I} -> rise F (cut_evenly X k r) = rise F X / k%:R.
Proof.
move=> lt flat; rewrite /rise big_map mulr_suml; apply: eq_big_seq => I /flat line /=.
by rewrite !line ?(ltnW lt) // mulrS; move: (r%:R) (k%:R^-1) => a b; ring.
Qed.

Lemma rise_crumbs F X k : (0 < k)%N -> \sum_(r < k) rise F (cut_evenly X k r) = rise F X.
Proof.
move=> positive; under eq_bigr do rewrite /rise big_map.
rewrite exchange_big; apply: eq_bigr => I _ /=.
rewrite -(big_mkord xpredT (fun r => F (point I k r.+1) - F (point I k r))) telescope_sumr // /point.
by rewrite divff ?pnatr_eq0 -?lt0n // !mul0r mul1r addr0 [I.1 + _]addrC subrK.
Qed.

Lemma literal_lawful (cake : interval R) : lawful (literal cake).
Proof.
split=> /=.
- by move=> g Xs; rewrite step_valueE sumE /rise big_flatten; apply: eq_bigr => X _; rewrite step_valueE.
- move=> f g X k positive; rewrite sum_iota; under eq_bigr do rewrite step_valueE.
  by rewrite rise_crumbs // !rise_refined rise_merged step_valueE.
- move=> f g X k r lt own; rewrite !step_valueE rise_crumb ?rise_refined ?rise_merged // => J /refinedP[I /refinedP[K _ part] inside].
  case: own => ->; first exact: parts_straight inside.
  apply: straight_step => [|_ _ j s _ /=]; last by rewrite subrr mulr0 addr0.
  apply: parts_keep_avoiding inside; move: part; rewrite !inE => /orP[]/eqP->;
  by rewrite /avoids /= ?le_minl ?le_maxr lexx !orbT.
- move=> values /has_best; rewrite has_find => lt; rewrite sumE -count_as_sum.
  by rewrite count_uniq_mem ?iota_uniq // mem_iota /= lt.
- move=> values r lt; case: eqP => [e|_]; [right | by left].
  by rewrite ler01 e nth_find // has_find -e.
- move=> g values part crumb either; rewrite step_valueE /rise big_flatten big_map big_filter big_mkcond sumE /=.
  apply: eq_bigr => r _; rewrite step_valueE.
  have [->|->] : part r = 0 \/ part r = 1 by case: either => ->; case: (r == _); rewrite ?subrr ?subr0; auto.
    by rewrite eq_sym oner_eq0 mul0r.
  by rewrite eqxx mul1r.
Qed.

End Intervals.
