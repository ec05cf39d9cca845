package org.dartconformance.internal.reference.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dartconformance.internal.reference.TestPlatform.CORE;

import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.ir.Code;
import org.dartconformance.internal.reference.source.Problems;
import org.junit.jupiter.api.Test;

class BodiesTest {
  @Test
  void programsShareTheCodeOfTheCoreLibrary() {
    ClassElement iterable = CORE.coreClass("Iterable");
    MemberElement member = iterable.instanceMember(MemberName.of("fold"));

    Code first = new Bodies(CORE, new Problems()).codeOf(member);

    assertThat(first).isInstanceOf(Code.Function.class);
    assertThat(new Bodies(CORE, new Problems()).codeOf(member)).isSameAs(first);
  }
}
