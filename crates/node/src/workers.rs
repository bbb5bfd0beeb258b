//! The threads on which all slow work runs, off Node's event loop.

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind, set_hook};
use std::sync::Arc;

use napi::bindgen_prelude::*;
use napi_derive::napi;
use rayon::{ThreadPool, ThreadPoolBuilder};

#[napi]
#[derive(Clone)]
pub struct Workers {
    pool: Arc<ThreadPool>,
}

#[napi]
impl Workers {
    /// Without a number, there is a thread for each core that the process may use.
    #[napi(constructor)]
    pub fn new(threads: Option<u32>) -> Result<Self> {
        // A panic reaches the caller as an error, so it need not be printed too.
        set_hook(Box::new(|_| {}));
        let pool = ThreadPoolBuilder::new().num_threads(threads.unwrap_or(0) as usize).build();
        let pool = pool.map_err(|error| Error::from_reason(error.to_string()))?;
        Ok(Self { pool: Arc::new(pool) })
    }

    #[napi(getter)]
    pub fn threads(&self) -> u32 {
        self.pool.current_num_threads() as u32
    }

    /// Returns a promise for the result of `work`, which a panic rejects.
    pub(crate) fn promise<'env, T: ToNapiValue + Send + 'static>(
        &self,
        env: &'env Env,
        work: impl FnOnce() -> T + Send + 'static,
    ) -> Result<Object<'env>> {
        let (deferred, promise) = env.create_deferred()?;
        self.pool.spawn(move || {
            let outcome = catch_unwind(AssertUnwindSafe(work)).map_err(panic_error);
            deferred.resolve(move |_| outcome);
        });
        Ok(promise)
    }
}

fn panic_error(payload: Box<dyn Any + Send>) -> Error {
    let formatted = payload.downcast_ref::<String>().map(String::as_str);
    let message = formatted.or(payload.downcast_ref::<&str>().copied());
    Error::from_reason(message.unwrap_or("the engine stopped"))
}
