package org.dartconformance.internal.reference.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dartconformance.internal.reference.TestPlatform.CORE;

import java.util.List;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.type.DartType;
import org.junit.jupiter.api.Test;

class FlowTest {
  private final Flow flow = new Flow(List.of(), List.of(), Features.SHIPPED);
  private final FlowVariable variable = flow.newVariable(0, CORE.nullableObject());

  private Branches test(DartType type) {
    return flow.typeTest(flow.read(variable), flow.typeOf(variable), type);
  }

  @Test
  void aJoinKeepsThePromotionsThatBothPathsHave() {
    flow.declare(variable, true);
    flow.resume(test(CORE.numType()).whenTrue());
    FlowState asInt = test(CORE.intType()).whenTrue();
    flow.resume(test(CORE.doubleType()).whenTrue());

    flow.merge(asInt);

    assertThat(flow.typeOf(variable)).isEqualTo(CORE.numType());
  }

  @Test
  void inDeadCodeAJoinStillIgnoresTheBranchThatExits() {
    flow.declare(variable, true);
    flow.exit();
    Branches branches = test(CORE.intType());

    flow.resume(flow.join(branches.whenFalse().unreachable(), branches.whenTrue()));

    assertThat(flow.state().isReachable()).isFalse();
    assertThat(flow.typeOf(variable)).isEqualTo(CORE.intType());
  }

  @Test
  void aVariableAssignedOnOnePathIsNeitherAssignedNorUnassigned() {
    flow.declare(variable, false);
    FlowState skipped = flow.state();
    flow.write(variable, CORE.intType(), null);

    flow.merge(skipped);

    assertThat(flow.isAssigned(variable)).isFalse();
    assertThat(flow.isUnassigned(variable)).isFalse();
  }

  @Test
  void aWriteDemotesOnlyAsFarAsItsValueNeeds() {
    flow.declare(variable, true);
    flow.resume(test(CORE.numType()).whenTrue());
    flow.resume(test(CORE.intType()).whenTrue());

    flow.write(variable, CORE.doubleType(), null);

    assertThat(flow.typeOf(variable)).isEqualTo(CORE.numType());
  }

  @Test
  void aTestOfAnEarlierValueDoesNotPromote() {
    flow.declare(variable, true);
    PromotionTarget earlier = flow.read(variable);
    flow.write(variable, CORE.nullableObject(), null);

    flow.cast(earlier, CORE.nullableObject(), CORE.intType());

    assertThat(flow.typeOf(variable)).isEqualTo(CORE.nullableObject());
  }

  @Test
  void aFieldIsPromotedUntilItsOwnerIsWritten() {
    DartType declared = CORE.intType().nullable();
    flow.declare(variable, true);
    flow.promoteToNonNull(flow.field(flow.read(variable), "_f", declared));
    assertThat(flow.typeOf(flow.field(flow.read(variable), "_f", declared)))
        .isEqualTo(CORE.intType());

    flow.write(variable, CORE.objectType(), null);

    assertThat(flow.typeOf(flow.field(flow.read(variable), "_f", declared))).isEqualTo(declared);
  }
}
