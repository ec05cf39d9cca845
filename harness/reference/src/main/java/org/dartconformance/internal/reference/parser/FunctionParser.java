package org.dartconformance.internal.reference.parser;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.ast.Annotation;
import org.dartconformance.internal.reference.ast.Declaration.FunctionDeclaration;
import org.dartconformance.internal.reference.ast.Declaration.FunctionKind;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Expression.FunctionLiteral;
import org.dartconformance.internal.reference.ast.FunctionBody;
import org.dartconformance.internal.reference.ast.FunctionBody.Marker;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.ast.Statement.Block;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.ast.TypeParameterDeclaration;
import org.jspecify.annotations.Nullable;

/** Parses function bodies, function literals and local functions. */
final class FunctionParser extends Production {
  FunctionParser(Parser parser) {
    super(parser);
  }

  Expression literal() {
    return new FunctionLiteral(
        in.offset(),
        parser.types().typeParameters(),
        parser.parameters().list(ParameterParser.Owner.OTHER),
        body(marker()));
  }

  FunctionDeclaration localFunction(
      List<Annotation> metadata, @Nullable TypeAnnotation returnType) {
    Name name = identifier();
    List<TypeParameterDeclaration> typeParameters = parser.types().typeParameters();
    List<Parameter> parameters = parser.parameters().list(ParameterParser.Owner.OTHER);
    FunctionBody body = terminated(body(marker()));
    return new FunctionDeclaration(
        name.offset(),
        metadata,
        Set.of(),
        FunctionKind.FUNCTION,
        returnType,
        name,
        typeParameters,
        parameters,
        body);
  }

  /** The body of a member or top-level function, which may be a lone semicolon. */
  FunctionBody memberBody() {
    int offset = in.offset();
    Marker marker = marker();
    // In an SDK's web libraries, `native;` stands for a body in JavaScript.
    if (in.file().isPlatform() && in.accept("native")) {
      FunctionBody body =
          new FunctionBody.BlockBody(offset, marker, () -> new Block(offset, List.of(), offset));
      in.expectSemicolon();
      return body;
    }
    if (in.at(";")) {
      if (marker != Marker.SYNC) {
        in.error(offset, "A function with no body cannot be 'async', 'async*' or 'sync*'.");
      }
      return new FunctionBody.EmptyBody(in.next().offset());
    }
    return in.file().isPlatform() && (in.at("{") || in.at("=>"))
        ? deferredBody(marker)
        : terminated(body(marker));
  }

  private FunctionBody deferredBody(Marker marker) {
    int offset = in.offset();
    if (in.accept("=>")) {
      Supplier<Expression> value =
          new DeferredBody<>(in, marker, later -> later.expressions().expression());
      while (!in.atEnd() && !in.accept(";")) {
        in.skip();
      }
      return new FunctionBody.ExpressionBody(offset, marker, value, false);
    }
    Supplier<Block> block = new DeferredBody<>(in, marker, later -> later.statements().block());
    in.skip();
    return new FunctionBody.BlockBody(offset, marker, block);
  }

  private FunctionBody terminated(FunctionBody body) {
    if (body instanceof FunctionBody.ExpressionBody
        && !(body.isMissing() && in.startsLine(in.index()))) {
      in.expectSemicolon();
    }
    return body;
  }

  private Marker marker() {
    if (in.accept("async")) {
      return in.accept("*") ? Marker.ASYNC_STAR : Marker.ASYNC;
    }
    if (in.accept("sync")) {
      return in.expect("*") ? Marker.SYNC_STAR : Marker.SYNC;
    }
    return Marker.SYNC;
  }

  private FunctionBody body(Marker marker) {
    BodyContext outer = parser.context;
    parser.context = BodyContext.of(marker);
    int level = in.descend();
    FunctionBody body = in.at("{") ? blockBody(marker) : expressionBody(marker);
    in.ascend(level);
    parser.context = outer;
    return body;
  }

  private FunctionBody blockBody(Marker marker) {
    Block block = parser.statements().block();
    return new FunctionBody.BlockBody(block.offset(), marker, new Parsed<>(block));
  }

  private FunctionBody expressionBody(Marker marker) {
    int offset = in.offset();
    if (!in.accept("=>")) {
      in.expected("a function body");
      return FunctionBody.ExpressionBody.missing(in.previous().offset());
    }
    if (marker.isGenerator()) {
      in.error(offset, "A generator cannot return a value, so it needs a block.");
    }
    return new FunctionBody.ExpressionBody(offset, marker, new Parsed<>(expression()), false);
  }

  private record Parsed<T>(T get) implements Supplier<T> {}
}
