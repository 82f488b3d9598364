//! A custom value that answers cell paths, comparison and `+`.
#[cfg(feature = "old")]
use nu_protocol::ast::Math::Plus as Add;
#[cfg(not(feature = "old"))]
use nu_protocol::{ast::Math::Add, casing::Casing};
use nu_protocol::{ast::Operator, record, CustomValue, ShellError, Span, Value};
use serde::{Deserialize, Serialize};
use std::{any::Any, cmp::Ordering};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Tally(pub i64);

#[typetag::serde]
impl CustomValue for Tally {
    fn clone_value(&self, span: Span) -> Value {
        Value::custom(Box::new(self.clone()), span)
    }

    fn type_name(&self) -> String {
        "tally".into()
    }

    fn to_base_value(&self, span: Span) -> Result<Value, ShellError> {
        Ok(Value::record(record! { "count" => Value::int(self.0, span) }, span))
    }

    fn follow_path_int(
        &self,
        _: Span,
        index: usize,
        span: Span,
        #[cfg(not(feature = "old"))] _: bool,
    ) -> Result<Value, ShellError> {
        Ok(Value::int(self.0 + index as i64, span))
    }

    fn follow_path_string(
        &self,
        _: Span,
        name: String,
        span: Span,
        #[cfg(not(feature = "old"))] _: bool,
        #[cfg(not(feature = "old"))] _: Casing,
    ) -> Result<Value, ShellError> {
        Ok(Value::string(format!("{name} of {}", self.0), span))
    }

    fn partial_cmp(&self, other: &Value) -> Option<Ordering> {
        let other = other.as_custom_value().ok()?.as_any().downcast_ref::<Tally>()?;
        Some(self.0.cmp(&other.0))
    }

    fn operation(&self, _: Span, op: Operator, at: Span, right: &Value) -> Result<Value, ShellError> {
        match op {
            Operator::Math(Add) => Ok(Tally(self.0 + right.as_int()?).clone_value(at)),
            _ => Ok(Value::string(op.to_string(), at)),
        }
    }

    fn notify_plugin_on_drop(&self) -> bool {
        true
    }

    fn as_any(&self) -> &dyn Any {
        self
    }

    fn as_mut_any(&mut self) -> &mut dyn Any {
        self
    }
}
