package org.dartconformance.internal.reference.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dartconformance.internal.reference.library.Platform;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class FlowTest {
  private final Flow flow = new Flow(List.of(), List.of(), Features.SHIPPED);
  private final FlowVariable variable = flow.newVariable(0, CoreTypes.NULLABLE_OBJECT);

  @BeforeAll
  static void loadCoreLibrary() {
    Platform.library("dart:core");
  }

  private Branches test(DartType type) {
    return flow.typeTest(flow.read(variable), flow.typeOf(variable), type);
  }

  @Test
  void aJoinKeepsThePromotionsThatBothPathsHave() {
    flow.declare(variable, true);
    flow.resume(test(CoreTypes.NUM).whenTrue());
    FlowState asInt = test(CoreTypes.INT).whenTrue();
    flow.resume(test(CoreTypes.DOUBLE).whenTrue());

    flow.merge(asInt);

    assertThat(flow.typeOf(variable)).isEqualTo(CoreTypes.NUM);
  }

  @Test
  void inDeadCodeAJoinStillIgnoresTheBranchThatExits() {
    flow.declare(variable, true);
    flow.exit();
    Branches branches = test(CoreTypes.INT);

    flow.resume(flow.join(branches.whenFalse().unreachable(), branches.whenTrue()));

    assertThat(flow.state().isReachable()).isFalse();
    assertThat(flow.typeOf(variable)).isEqualTo(CoreTypes.INT);
  }

  @Test
  void aVariableAssignedOnOnePathIsNeitherAssignedNorUnassigned() {
    flow.declare(variable, false);
    FlowState skipped = flow.state();
    flow.write(variable, CoreTypes.INT, null);

    flow.merge(skipped);

    assertThat(flow.isAssigned(variable)).isFalse();
    assertThat(flow.isUnassigned(variable)).isFalse();
  }

  @Test
  void aWriteDemotesOnlyAsFarAsItsValueNeeds() {
    flow.declare(variable, true);
    flow.resume(test(CoreTypes.NUM).whenTrue());
    flow.resume(test(CoreTypes.INT).whenTrue());

    flow.write(variable, CoreTypes.DOUBLE, null);

    assertThat(flow.typeOf(variable)).isEqualTo(CoreTypes.NUM);
  }

  @Test
  void aTestOfAnEarlierValueDoesNotPromote() {
    flow.declare(variable, true);
    Reference earlier = flow.read(variable);
    flow.write(variable, CoreTypes.NULLABLE_OBJECT, null);

    flow.cast(earlier, CoreTypes.NULLABLE_OBJECT, CoreTypes.INT);

    assertThat(flow.typeOf(variable)).isEqualTo(CoreTypes.NULLABLE_OBJECT);
  }

  @Test
  void aFieldIsPromotedUntilItsOwnerIsWritten() {
    DartType declared = CoreTypes.INT.nullable();
    flow.declare(variable, true);
    flow.promoteToNonNull(flow.field(flow.read(variable), "_f", declared));
    assertThat(flow.typeOf(flow.field(flow.read(variable), "_f", declared)))
        .isEqualTo(CoreTypes.INT);

    flow.write(variable, CoreTypes.OBJECT, null);

    assertThat(flow.typeOf(flow.field(flow.read(variable), "_f", declared))).isEqualTo(declared);
  }
}
