package org.dartconformance.internal.reference.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern. The parser has settled what a bare name means from where it stands. */
public sealed interface Pattern extends Node {
  <R, A> R accept(PatternVisitor<R, A> visitor, A argument);

  /** {@code left || right}. */
  record OrPattern(int offset, Pattern left, Pattern right) implements Pattern {
    @Override
    public <R, A> R accept(PatternVisitor<R, A> visitor, A argument) {
      return visitor.visitOrPattern(this, argument);
    }
  }

  /** {@code left && right}. */
  record AndPattern(int offset, Pattern left, Pattern right) implements Pattern {
    @Override
    public <R, A> R accept(PatternVisitor<R, A> visitor, A argument) {
      return visitor.visitAndPattern(this, argument);
    }
  }

  /** {@code == operand}, {@code < operand} and the like. */
  record RelationalPattern(int offset, Operator operator, Expression operand) implements Pattern {
    @Override
    public <R, A> R accept(PatternVisitor<R, A> visitor, A argument) {
      return visitor.visitRelationalPattern(this, argument);
    }
  }

  /** {@code pattern as T}. */
  record CastPattern(int offset, Pattern pattern, TypeAnnotation type) implements Pattern {
    @Override
    public <R, A> R accept(PatternVisitor<R, A> visitor, A argument) {
      return visitor.visitCastPattern(this, argument);
    }
  }

  /** {@code pattern?}. */
  record NullCheckPattern(int offset, Pattern pattern) implements Pattern {
    @Override
    public <R, A> R accept(PatternVisitor<R, A> visitor, A argument) {
      return visitor.visitNullCheckPattern(this, argument);
    }
  }

  /** {@code pattern!}. */
  record NullAssertPattern(int offset, Pattern pattern) implements Pattern {
    @Override
    public <R, A> R accept(PatternVisitor<R, A> visitor, A argument) {
      return visitor.visitNullAssertPattern(this, argument);
    }
  }

  /** A constant. {@code const (e)} is held as the parenthesized {@code (e)}. */
  record ConstantPattern(int offset, Expression value) implements Pattern {
    @Override
    public <R, A> R accept(PatternVisitor<R, A> visitor, A argument) {
      return visitor.visitConstantPattern(this, argument);
    }
  }

  /** Declares a variable. {@code isFinal} covers a {@code final} before the whole pattern. */
  record VariablePattern(int offset, boolean isFinal, @Nullable TypeAnnotation type, Name name)
      implements Pattern {
    @Override
    public <R, A> R accept(PatternVisitor<R, A> visitor, A argument) {
      return visitor.visitVariablePattern(this, argument);
    }
  }

  /** A name in a pattern assignment. */
  record AssignedVariablePattern(int offset, Name name) implements Pattern {
    @Override
    public <R, A> R accept(PatternVisitor<R, A> visitor, A argument) {
      return visitor.visitAssignedVariablePattern(this, argument);
    }
  }

  /** {@code _}, {@code var _} or {@code T _}. */
  record WildcardPattern(int offset, @Nullable TypeAnnotation type) implements Pattern {
    @Override
    public <R, A> R accept(PatternVisitor<R, A> visitor, A argument) {
      return visitor.visitWildcardPattern(this, argument);
    }
  }

  /** {@code (pattern)}. */
  record ParenthesizedPattern(int offset, Pattern pattern) implements Pattern {
    @Override
    public <R, A> R accept(PatternVisitor<R, A> visitor, A argument) {
      return visitor.visitParenthesizedPattern(this, argument);
    }
  }

  /** {@code <T>[elements]}. */
  record ListPattern(int offset, List<TypeAnnotation> typeArguments, List<Pattern> elements)
      implements Pattern {
    @Override
    public <R, A> R accept(PatternVisitor<R, A> visitor, A argument) {
      return visitor.visitListPattern(this, argument);
    }
  }

  /** {@code ...} or {@code ...pattern}, only as an element of a list pattern. */
  record RestPattern(int offset, @Nullable Pattern pattern) implements Pattern {
    @Override
    public <R, A> R accept(PatternVisitor<R, A> visitor, A argument) {
      return visitor.visitRestPattern(this, argument);
    }
  }

  /** Entries in braces. */
  record MapPattern(int offset, List<TypeAnnotation> typeArguments, List<MapPatternEntry> entries)
      implements Pattern {
    @Override
    public <R, A> R accept(PatternVisitor<R, A> visitor, A argument) {
      return visitor.visitMapPattern(this, argument);
    }
  }

  /** {@code (a, name: b)}. */
  record RecordPattern(int offset, List<PatternField> fields) implements Pattern {
    @Override
    public <R, A> R accept(PatternVisitor<R, A> visitor, A argument) {
      return visitor.visitRecordPattern(this, argument);
    }
  }

  /** {@code C<T>(name: pattern)}. */
  record ObjectPattern(int offset, TypeAnnotation.NamedType type, List<PatternField> fields)
      implements Pattern {
    @Override
    public <R, A> R accept(PatternVisitor<R, A> visitor, A argument) {
      return visitor.visitObjectPattern(this, argument);
    }
  }

  /** {@code key: value}. */
  record MapPatternEntry(Expression key, Pattern value) {}

  /** A field, whose name is filled in for {@code :x} and is null for a positional one. */
  record PatternField(@Nullable Name name, Pattern pattern) {}
}
