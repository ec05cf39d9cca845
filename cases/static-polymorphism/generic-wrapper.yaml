# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: wrapper-with-plain-constructor
    title: Today a generic wrapper cannot decode its payload by the constructor of its bound
    rules: [no-statics-on-type-variables]
    source: |
      abstract class Decodable { Decodable.fromMap(Map<String, Object> map); }
      class Reply<T extends Decodable> implements Decodable {
        final T body;
        Reply.fromMap(Map<String, Object> map) : body = T.fromMap(map);
      }
      void main() {}
    expect:
      diagnostics:
        - at: T.fromMap(map)
          kind: undefined-member
    under:
      virtual-statics:
        title: An ordinary constructor of the bound is still out of a wrapper's reach
        rules: [other-statics-unchanged]
        control: The constructor is not abstract, so the flag leaves it alone.
        diagnostics:
          - at: T.fromMap(map)
            kind: undefined-member
      inherited-statics:
        title: No constructor is inherited, so the wrapper still cannot decode its payload
        rules: [virtual-static-inherited]
        control: The flag leaves constructors alone.
        diagnostics:
          - at: T.fromMap(map)
            kind: undefined-member

  - id: wrapper-decodes-its-payload
    title: A generic wrapper implements an abstract constructor by that of its type argument, to any depth
    rules: [constructor-has-type-t, concrete-subtypes-implement]
    needs: [virtual-statics]
    source: |
      abstract class Decodable { abstract static Decodable.fromMap(Map map); }
      class City implements Decodable {
        final String name;
        City.fromMap(Map map) : name = map['name'];
      }
      class Reply<T extends Decodable> implements Decodable {
        final T body;
        Reply(this.body);
        factory Reply.fromMap(Map map) => Reply(T.fromMap(map['body']));
      }
      void main() {
        final map = {'body': {'body': {'name': 'Oslo'}}};
        final reply = Reply<Reply<City>>.fromMap(map);
        print('${reply.body.runtimeType} ${reply.body.body.name}');
      }
    expect:
      stdout: |
        Reply<City> Oslo
    desugared: |
      abstract class Decodable {  }
      class City implements Decodable {
        final String name;
        City.fromMap(Map map) : name = map['name'];
      }
      class Reply<T extends Decodable> implements Decodable {
        final T body;
        Reply(this.body);
        factory Reply.fromMap(Map map, T Function(Map) decode) => Reply(decode(map['body']));
      }
      void main() {
        final map = {'body': {'body': {'name': 'Oslo'}}};
        final reply = Reply<Reply<City>>.fromMap(map, (inner) => Reply.fromMap(inner, City.fromMap));
        print('${reply.body.runtimeType} ${reply.body.body.name}');
      }

  - id: wrapper-of-the-interface
    title: A wrapper cannot be asked to decode the interface itself, however deep it stands
    rules: [type-argument-implements]
    needs: [virtual-statics]
    source: |
      abstract class Decodable { abstract static Decodable.fromMap(Map map); }
      class Reply<T extends Decodable> implements Decodable {
        final T body;
        Reply.fromMap(Map map) : body = T.fromMap(map['body']);
      }
      void main() {
        Reply<Reply<Decodable>>.fromMap({});
      }
    expect:
      diagnostics:
        - at: Reply<Reply<Decodable>>
          kind: bound-violation
