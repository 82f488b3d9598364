//! A plugin on Nushell's own Rust library, with one command for each part of the protocol.
mod tally;

use nu_plugin::{
    serve_plugin, EngineInterface, EvaluatedCall, MsgPackSerializer, Plugin, PluginCommand,
};
use nu_protocol::{
    ByteStream, ByteStreamType, LabeledError, ListStream, PipelineData, Signals, Signature, Span,
    SyntaxShape, Value,
};
use tally::Tally;

type Outcome = Result<PipelineData, LabeledError>;

struct Probe;

struct Command {
    name: &'static str,
    run: fn(&EngineInterface, &EvaluatedCall, PipelineData) -> Outcome,
}

impl PluginCommand for Command {
    type Plugin = Probe;

    fn name(&self) -> &str {
        self.name
    }

    fn description(&self) -> &str {
        "Exercise one part of the protocol."
    }

    fn signature(&self) -> Signature {
        Signature::build(self.name)
            .rest("args", SyntaxShape::Any, "Arguments")
            .named("level", SyntaxShape::Int, "A flag", Some('l'))
            .switch("loud", "A switch", None)
    }

    fn run(
        &self,
        _: &Probe,
        engine: &EngineInterface,
        call: &EvaluatedCall,
        input: PipelineData,
    ) -> Outcome {
        (self.run)(engine, call, input)
    }
}

fn value(value: Value) -> Outcome {
    Ok(PipelineData::Value(value, None))
}

fn stream(items: impl Iterator<Item = Value> + Send + 'static, span: Span) -> Outcome {
    let items = ListStream::new(items, span, Signals::empty());
    Ok(PipelineData::ListStream(items, None))
}

const COMMANDS: &[Command] = &[
    Command { name: "probe pass", run: |_, _, input| Ok(input) },
    Command { name: "probe collect", run: |_, call, input| value(input.into_value(call.head)?) },
    Command {
        name: "probe args",
        run: |_, call, _| {
            let mut all = call.positional.clone();
            all.extend(call.get_flag_value("level"));
            all.push(Value::bool(call.has_flag("loud")?, call.head));
            value(Value::list(all, call.head))
        },
    },
    Command {
        name: "probe count",
        run: |_, call, _| {
            let span = call.head;
            stream((0..).map(move |n| Value::int(n, span)), span)
        },
    },
    Command {
        name: "probe bytes",
        run: |_, call, _| {
            let chunks = std::iter::repeat_n("añb", call.req::<i64>(0)? as usize);
            let kind = ByteStreamType::String;
            let bytes = ByteStream::from_iter(chunks, call.head, Signals::empty(), kind);
            Ok(PipelineData::ByteStream(bytes, None))
        },
    },
    Command {
        name: "probe each",
        run: |engine, call, input| {
            let (engine, closure, span) = (engine.clone(), call.req(0)?, call.head);
            let results = input.into_iter().map(move |item| {
                let result = engine.eval_closure(&closure, vec![item.clone()], Some(item));
                result.unwrap_or_else(|error| Value::error(error, span))
            });
            stream(results, span)
        },
    },
    Command {
        name: "probe through",
        run: |engine, call, input| {
            Ok(engine.eval_closure_with_stream(&call.req(0)?, vec![], input, true, false)?)
        },
    },
    Command {
        name: "probe call",
        run: |engine, call, input| {
            let Some(id) = engine.find_decl(call.req::<String>(0)?)? else {
                return value(Value::nothing(call.head));
            };
            let mut inner = EvaluatedCall::new(call.head);
            inner.positional = call.rest(1)?;
            Ok(engine.call_decl(id, inner, input, true, false)?)
        },
    },
    Command {
        name: "probe env",
        run: |engine, call, _| {
            let name: String = call.req(0)?;
            let old = engine.get_env_vars()?.remove(&name);
            engine.add_env_var(name, call.req(1)?)?;
            value(old.unwrap_or(Value::nothing(call.head)))
        },
    },
    Command {
        name: "probe context",
        run: |engine, call, _| {
            let source = engine.get_span_contents(call.req::<Value>(0)?.span())?;
            let facts = vec![
                Value::string(engine.get_current_dir()?, call.head),
                Value::binary(source, call.head),
                engine.get_plugin_config()?.unwrap_or(Value::nothing(call.head)),
                Value::bool(engine.get_help()?.contains("--level"), call.head),
            ];
            value(Value::list(facts, call.head))
        },
    },
    Command {
        name: "probe fail",
        run: |_, call, _| {
            let span = call.req::<Value>(0)?.span();
            Err(LabeledError::new("It failed").with_label("because of this", span))
        },
    },
    Command {
        name: "probe tally",
        run: |_, call, _| value(Value::custom(Box::new(Tally(call.req(0)?)), call.head)),
    },
];

impl Plugin for Probe {
    fn version(&self) -> String {
        env!("CARGO_PKG_VERSION").into()
    }

    fn commands(&self) -> Vec<Box<dyn PluginCommand<Plugin = Self>>> {
        COMMANDS.iter().map(|&Command { name, run }| Box::new(Command { name, run }) as _).collect()
    }
}

fn main() {
    serve_plugin(&Probe, MsgPackSerializer)
}
