(* Round-Robin with passes is EF1 and SD+-efficient. *)

From mathcomp Require Import all_ssreflect all_algebra.
From Equicut Require Import Definitions Priors.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.

(** Taking turns, on lists of wishes alone. *)

Variant turn_spec (wish gone : seq nat) : seq nat -> Prop :=
| Passes of {subset wish <= gone} : turn_spec wish gone [::]
| Takes before g after rest of wish = before ++ g :: after & {subset before <= gone} & g \notin gone :
    turn_spec wish gone (g :: rest).

Lemma turnP wish gone : turn_spec wish gone [seq g <- wish | g \notin gone].
Proof.
elim: wish => [|g wish IH] /=; first exact: Passes.
case: ifPn => [free|/negbNE away]; first exact: (@Takes _ _ [::] g wish).
case: IH => [all_gone|before h after rest -> all_gone free].
  by apply: Passes => x /predU1P[->|/all_gone].
by apply: (@Takes _ _ (g :: before) h after) => // x /predU1P[->|/all_gone].
Qed.

Definition rounds (m n : nat) : seq nat := flatten (nseq m (iota 0 n)).
Definition owner_in (made : seq (nat * nat)) (g : nat) : nat := head 0 [seq p.1 | p <- made & p.2 == g].

Section Picks.
Variable lists : seq (seq nat).
Notation wish := (nth [::] lists).

Lemma picked turns gone i g : (i, g) \in picks lists turns gone -> (g \in wish i) && (g \notin gone).
Proof.
elim: turns gone => //= j turns IH gone; case: turnP => [_ /IH //|before h after _ e _ free].
case/predU1P=> [[-> ->]|/IH/andP[->]]; last by rewrite inE => /norP[].
by rewrite e mem_cat mem_head orbT.
Qed.

Lemma picked_once turns gone : uniq (unzip2 (picks lists turns gone)).
Proof.
elim: turns gone => //= j turns IH gone; case: filter => //= g _; rewrite IH andbT.
by apply/mapP => -[[i h] /picked/andP[_ free] /= e]; rewrite e mem_head in free.
Qed.

Lemma owner_picked turns gone i g : (i, g) \in picks lists turns gone -> owner_in (picks lists turns gone) g = i.
Proof.
rewrite /owner_in; elim: (picks _ _ _) (picked_once turns gone) => //= -[j h] made IH /andP[fresh once].
case/predU1P=> [[-> ->]|inside] /=; first by rewrite eqxx.
by case: eqP => [e|_]; [rewrite /= e (map_f snd inside) in fresh | apply: IH].
Qed.

Lemma wishes_run_out turns gone i g : count [predC gone] (wish i) <= count_mem i turns ->
  g \in wish i -> g \notin gone -> exists j, (j, g) \in picks lists turns gone.
Proof.
move=> enough wished; elim: turns gone enough => [|j turns IH] gone /=.
  by rewrite leqNgt -has_count => /hasPn/(_ _ wished)/negbTE /= ->.
case: turnP => [all_gone|before h after _ e _ free] enough left.
  by apply: IH => //; case: eqP enough => // same; rewrite all_gone ?same in left.
have [->|other] := eqVneq g h; first by exists j; rewrite mem_head.
have fewer s : count [predC h :: gone] s <= count [predC gone] s by apply: sub_count => x /=; rewrite inE => /norP[].
have [||k inside] := IH (h :: gone); last by exists k; rewrite inE inside orbT.
  case: eqP enough => [<-|_]; last exact: leq_trans.
  rewrite add1n -(ltnS (count [predC h :: gone] _)); apply: leq_trans; rewrite e !count_cat /= mem_head free add0n add1n addnS ltnS.
  exact: leq_add.
by rewrite inE negb_or other.
Qed.

Lemma all_wishes_taken m n i g : i < n -> size (wish i) <= m -> g \in wish i ->
  exists j, (j, g) \in picks lists (rounds m n) [::].
Proof.
move=> lt few wished; apply: (wishes_run_out _ wished) => //; apply: leq_trans (count_size _ _) (leq_trans few _).
by elim: (m) => // k IH; rewrite /rounds /= count_cat count_uniq_mem ?iota_uniq // mem_iota /= lt.
Qed.

(* An allocation that gives nobody fewer of her best l wishes must agree with every pick. *)
Lemma agrees_with_picks (owner other : nat -> nat) turns gone :
  (forall i l, count (fun g => owner g == i) (take l (wish i)) <= count (fun g => other g == i) (take l (wish i))) ->
  {in gone, other =1 owner} -> (forall i g, (i, g) \in picks lists turns gone -> owner g = i) ->
  forall i g, (i, g) \in picks lists turns gone -> other g = i.
Proof.
move=> no_worse; elim: turns gone => //= j turns IH gone same.
case: turnP => [_|before h after _ e all_gone _ owns]; first exact: IH.
have mine : other h = j.
  have := no_worse j (size (rcons before h)); rewrite e -cat_rcons take_size_cat // -cats1 !count_cat /=.
  rewrite (owns j h (mem_head _ _)) eqxx (@eq_in_count _ _ (fun g => other g == j)) => [|g /all_gone/same-> //].
  by rewrite leq_add2l; case: eqP.
move=> i g /predU1P[[-> ->] //|]; apply: IH => [x /predU1P[->|/same //]|k x inside].
  by rewrite mine (owns j h (mem_head _ _)).
by apply: owns; rewrite inE inside orbT.
Qed.
End Picks.

(* Agents a and b have their turns by turns, and a is first. *)
Fixpoint alternate (a b : nat) (turns : seq nat) : bool :=
  if turns is i :: later then if i == a then alternate b a later else (i != b) && alternate a b later else true.

Lemma alternate_rounds m n a b : a < b < n -> alternate a b (rounds m n).
Proof.
case/andP=> ab bn; elim: m => // m IH; rewrite /rounds /= -/(rounds m n).
suff tail k i : i + k = n -> if a < i <= b then alternate b a (iota i k ++ rounds m n) else alternate a b (iota i k ++ rounds m n).
  exact: (tail n 0).
elim: k i => [|k IHk] i; first by rewrite addn0 => ->; rewrite (leqNgt n) bn andbF.
rewrite addnS -addSn => /IHk /=; rewrite ltnS.
case: (ltngtP a i) => [ai|ia|<-] /=; last by rewrite ab.
  by case: (ltngtP i b).
by rewrite (ltn_eqF (ltn_trans ia ab)).
Qed.

Local Open Scope ring_scope.

Section Goods.
Variables (R : realFieldType) (m : nat).
Implicit Types (v : seq R).

Lemma mem_wishes v g : (g \in wishes m v) = (0 < v`_g) && (g < m)%N.
Proof. by rewrite mem_sort mem_filter mem_iota. Qed.

Lemma size_wishes v : (size (wishes m v) <= m)%N.
Proof. by rewrite size_sort size_filter (leq_trans (count_size _ _)) ?size_iota. Qed.

Lemma wishes_sorted v : pairwise (fun a b => v`_b <= v`_a) (wishes m v).
Proof.
rewrite -sorted_pairwise; first by apply: sort_sorted => a b; apply: le_total.
by move=> a b c ba ac; apply: le_trans ba.
Qed.

Lemma nonnegative v g : all (>= 0) v -> 0 <= v`_g.
Proof. by move/(all_nthP 0) => positive; case: (ltnP g (size v)) => [/positive|past]; rewrite // nth_default. Qed.

Lemma unwished v g : all (>= 0) v -> (g < m)%N -> g \notin wishes m v -> v`_g = 0.
Proof. by move=> /(nonnegative g) positive lt; rewrite mem_wishes lt andbT lt_def positive andbT => /negbNE/eqP. Qed.

Variable reports : seq (seq R).
Let lists := map (wishes m) reports.
Let made := picks lists (rounds m (size reports)) [::].

Lemma wish_of i : nth [::] lists i = wishes m (nth [::] reports i).
Proof.
case: (ltnP i (size reports)) => [lt|past]; first exact: nth_map.
rewrite !nth_default ?size_map // /wishes (@eq_filter _ _ pred0) ?filter_pred0 // => g.
by rewrite nth_nil ltxx.
Qed.

Lemma rr_pass_picked i g : (i, g) \in made -> rr_pass m reports g = i.
Proof. exact: owner_picked. Qed.

Lemma wish_is_picked i g : g \in wishes m (nth [::] reports i) -> (rr_pass m reports g, g) \in made.
Proof.
move=> wished; have [|||j inside] := @all_wishes_taken lists m (size reports) i g; rewrite ?wish_of ?size_wishes //.
  by case: ltnP wished => // past; rewrite mem_wishes (nth_default _ past) nth_nil ltxx.
by rewrite (rr_pass_picked inside).
Qed.

Lemma no_improvement (other : nat -> nat) :
  (forall i l, top_count m (nth [::] reports i) (rr_pass m reports) i l <= top_count m (nth [::] reports i) other i l)%N ->
  forall i l, top_count m (nth [::] reports i) other i l = top_count m (nth [::] reports i) (rr_pass m reports) i l.
Proof.
move=> no_worse i l; apply: eq_in_count => g /mem_take/wish_is_picked inside /=.
by rewrite (agrees_with_picks (other := other) _ _ rr_pass_picked inside) // => j k; rewrite wish_of; apply: no_worse.
Qed.

Section Envy.
Variable i : nat.
Let v := nth [::] reports i.
Hypothesis positive : all (>= 0) v.
Let haul j turns gone : R := \sum_(p <- picks lists turns gone | p.1 == j) v`_(p.2).

Lemma picked_below turns gone j g : (j, g) \in picks lists turns gone -> (g < m)%N.
Proof. by case/picked/andP; rewrite wish_of mem_wishes => /andP[]. Qed.

(* If she is next, she has no envy. If the other is, that may be worth one item. *)
Lemma envy_in_turns j turns gone : j != i ->
  (alternate i j turns -> haul j turns gone <= haul i turns gone) /\
  (alternate j i turns -> haul j turns gone <= haul i turns gone \/
     exists2 g, (j, g) \in picks lists turns gone & haul j turns gone <= haul i turns gone + v`_g).
Proof.
move=> /negbTE ji; have ij : (i == j) = false by rewrite eq_sym.
rewrite /haul; elim: turns gone => [|k turns IH] gone /=; first by rewrite !big_nil; auto.
have [->|ki] := eqVneq k i.
  rewrite ij; split=> // alternates; have sorted := wishes_sorted v.
  case: turnP => [all_gone|before h after _ e all_gone _].
    case: (IH gone) => _ /(_ alternates)[//|[g inside]]; rewrite (unwished positive (picked_below inside)) ?addr0 //.
    by case/picked/andP: inside => _; apply: contra; rewrite -wish_of => /all_gone.
  rewrite !big_cons /= ij eqxx addrC; case: (IH (h :: gone)) => _ /(_ alternates)[|[g inside]] /le_trans; apply.
    by rewrite ler_addl nonnegative.
  rewrite ler_add2l; have [|out] := boolP (g \in wishes m v); last by rewrite (unwished positive (picked_below inside)) ?nonnegative.
  case/picked/andP: inside => _; rewrite wish_of -/v in e; move: sorted; rewrite e pairwise_cat /= mem_cat !inE.
  by case/and4P=> _ _ /allP best _ /norP[/negbTE-> free] /orP[/all_gone|/best]; rewrite ?(negbTE free).
have [->|kj] := eqVneq k j.
  split=> // alternates; case: filter => [|h _]; first by left; case: (IH gone) => /(_ alternates).
  right; exists h; rewrite ?mem_head // !big_cons /= ji eqxx addrC ler_add2r.
  by case: (IH (h :: gone)) => /(_ alternates).
case: filter => [|h _]; first exact: IH.
rewrite !big_cons /= (negbTE ki) (negbTE kj); have [first second] := IH (h :: gone).
by split=> // /second[|[g inside]]; [left | right; exists g; rewrite // inE inside orbT].
Qed.

Lemma worth_of_bundle j : worth v (bundle m (rr_pass m reports) j) = haul j (rounds m (size reports)) [::].
Proof.
rewrite /worth sumE big_filter /haul -/made (bigID (fun g => g \in unzip2 made)) /= [X in _ + X]big1_seq ?addr0 => [|g].
  rewrite -big_filter -[RHS]big_filter -(big_map snd xpredT (nth 0 v)); apply/perm_big/uniq_perm => [||g].
  - exact/filter_uniq/iota_uniq.
  - exact: subseq_uniq (map_subseq _ (filter_subseq _ _)) (picked_once _ _ _).
  rewrite mem_filter mem_iota; apply/idP/mapP => [/andP[/andP[/eqP<- /mapP[[k h] inside ->]] _]|[[k h]]].
    by exists (k, h); rewrite // mem_filter /= (rr_pass_picked inside) eqxx.
  rewrite mem_filter => /andP[/= mine inside] ->.
  by rewrite (rr_pass_picked inside) mine (map_f snd inside) (picked_below inside).
rewrite mem_iota => /andP[/andP[_ unpicked] lt]; apply: unwished => //.
by apply: contra unpicked => /wish_is_picked/(map_f snd).
Qed.

Lemma envy_up_to_one j : (i < size reports)%N -> (j < size reports)%N ->
  let own := bundle m (rr_pass m reports) i in let other := bundle m (rr_pass m reports) j in
  worth v other <= worth v own \/ exists2 g, g \in other & worth v other - v`_g <= worth v own.
Proof.
move=> agent_i agent_j /=; rewrite !worth_of_bundle; have [->|ji] := eqVneq j i; first by left.
have [first second] := envy_in_turns (rounds m (size reports)) [::] ji.
move: ji; rewrite neq_ltn => /orP[] lt; last by left; apply/first/alternate_rounds; rewrite lt.
case: second => [||[g inside le]]; [by apply: alternate_rounds; rewrite lt | by left | right; exists g].
  by rewrite mem_filter mem_iota (rr_pass_picked inside) eqxx (picked_below inside).
by rewrite ler_subl_addr.
Qed.
End Envy.
End Goods.
