//! A long search in a web worker. A worker shares no memory with its page, so they exchange JSON.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::{JsError, wasm_bindgen};

use crate::crc::analysis::{self, Found, Monitor};
use crate::tui::Job;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = startSearch)]
    fn start_search(search: Search);
    #[wasm_bindgen(js_name = postMessage)]
    fn post_message(json: &str);
}

/// What the worker tells the page.
#[derive(Serialize, Deserialize)]
enum Message {
    Spent(u64),
    Found(Found),
}

/// A worker takes far longer to start than a small search takes.
pub fn start(job: Arc<Job>) {
    if job.search.is_small() { job.run() } else { start_search(Search(job)) }
}

/// The page's side of a search.
#[wasm_bindgen]
struct Search(Arc<Job>);

#[wasm_bindgen]
impl Search {
    pub fn request(&self) -> Result<String, JsError> {
        Ok(serde_json::to_string(&self.0.search)?)
    }

    /// Takes in a message of the worker, and says whether the worker is still needed.
    pub fn hear(&self, json: &str) -> Result<bool, JsError> {
        match serde_json::from_str(json)? {
            Message::Spent(steps) => self.0.monitor.spent.store(steps, Relaxed),
            Message::Found(found) => drop(self.0.found.set(found)),
        }
        Ok(self.0.found.get().is_none() && !self.0.monitor.cancelled.load(Relaxed))
    }

    /// For a site that forbids workers. Keys wait until the search has ended.
    #[wasm_bindgen(js_name = runHere)]
    pub fn run_here(&self) {
        self.0.run();
    }

    /// The worker's side of the search.
    pub fn work(request: &str) -> Result<(), JsError> {
        let search: analysis::Search = serde_json::from_str(request)?;
        let listener: fn(u64) = |steps| post(&Message::Spent(steps));
        post(&Message::Found(
            search.run(&Monitor { listener: Some(listener), ..Monitor::default() }),
        ));
        Ok(())
    }
}

fn post(message: &Message) {
    post_message(&serde_json::to_string(message).unwrap_or_default());
}
