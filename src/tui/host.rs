//! What differs between the hosts, as far as the shell must know.

use super::action::Action;
use super::keymap::Keystroke;

#[derive(Default)]
pub struct Host {
    /// The actions that the host itself carries out, such as quitting.
    pub actions: &'static [Action],
    /// The keys that the host keeps for itself, as a browser keeps Tab.
    pub kept_keys: &'static [Keystroke],
    /// The address of the web page that the tutor runs in, without its # part.
    pub page: Option<String>,
    /// What the help says about this host.
    pub advice: Vec<&'static str>,
}
