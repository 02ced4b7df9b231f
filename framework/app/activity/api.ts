// What apps get from this folder. Activity has what AndroidX adds, so it goes by those names too.
export { Activity, Activity as AppCompatActivity, Activity as ComponentActivity } from './activity';
export {
  ActivityResult,
  ActivityResultContract,
  type ActivityResultLauncher,
} from './activity-result';
export { ActivityResultContracts } from './activity-result-contracts';
export {
  OnBackInvokedDispatcher,
  OnBackPressedCallback,
  OnBackPressedDispatcher,
} from './back-dispatcher';
export {
  type DefaultLifecycleObserver,
  Lifecycle,
  type LifecycleEvent,
  type LifecycleEventObserver,
  type LifecycleObserver,
  type LifecycleOwner,
  type LifecycleState,
} from './lifecycle';
export type { ActivityLifecycleCallbacks } from './lifecycle-callbacks';
export { LiveData, MutableLiveData, type Observer } from './live-data';
export { TaskStackBuilder } from './task-stack-builder';
export {
  SavedStateHandle,
  ViewModel,
  type ViewModelFactory,
  ViewModelProvider,
} from './view-model';
